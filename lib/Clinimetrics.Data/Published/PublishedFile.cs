using System.Text.Json;

namespace Clinimetrics.Data;

/// <summary>
/// Reads the figures that a paper prints, from a file that follows data-schema/published-figures.schema.json.
/// </summary>
public static class PublishedFile
{
    /// <summary>
    /// Reads the figures and their relations. Whether a relation's inputs suit its rule is checked by
    /// <see cref="Audit"/>.
    /// </summary>
    /// <exception cref="InputException">The file is absent or malformed; the message gives the JSON path.</exception>
    public static PublishedFigures Read(string path)
    {
        JsonPlace root = JsonFile.Load(path, "published-figures");
        PublishedFigure[] figures = [.. root.List("figures").Select(Figure)];
        Relation[] relations = [.. root.List("relations").Select(Relation)];
        return root.Blame(() =>
            new PublishedFigures(root["study"].Text, figures, relations)
            {
                Title = root.Find("title")?.Text,
                Source = root.Find("source")?.Text,
                JudgedBy = root.Find("judgedBy")?.Phrase,
                Judgements = [.. root.List("discrepancies").Select(Judgement)],
                HeldOutNotes = [.. root.List("heldOutNotes").Select(HeldOutNote)],
            }
        );
    }

    private static PublishedFigure Figure(JsonPlace figure) =>
        figure.Blame(() =>
            new PublishedFigure(
                figure["id"].Text,
                figure["printed"].Text,
                figure.Find("kind")?.Choice<FigureKind>() ?? FigureKind.Other
            )
            {
                Table = figure.Find("table")?.Text,
                Row = figure.Find("row")?.Text,
                Column = figure.Find("column")?.Text,
                HeldOut = figure.Find("heldOut")?.IsTrue ?? false,
                IsTarget = figure.Find("target")?.IsTrue,
                Unavailable = figure.Find("unavailable")?.Text,
                Note = figure.Find("note")?.Text,
            }
        );

    private static Relation Relation(JsonPlace relation) =>
        new(
            relation["rule"].Text,
            relation
                .Members.Where(member => member.Key is not ("rule" or "label" or "note" or "reading"))
                .ToDictionary(member => member.Key, member => Input(member.Value))
        )
        {
            Label = relation.Find("label")?.Text,
            Reading = relation.Find("reading")?.Phrase,
        };

    private static Judgement Judgement(JsonPlace discrepancy) =>
        new(discrepancy["id"].Text, discrepancy["title"].Phrase)
        {
            Figures = discrepancy.Find("figures")?.Texts ?? [],
            Among = discrepancy.Find("among")?.Texts ?? [],
            Arithmetic = discrepancy.Find("arithmetic")?.Phrase,
            ChangesConclusion = discrepancy.Find("changesConclusion")?.IsTrue,
            Consequence = discrepancy.Find("consequence")?.Phrase,
        };

    private static HeldOutNote HeldOutNote(JsonPlace note) =>
        new(note["title"].Phrase, note["figures"].Texts, note["text"].Phrase);

    private static object Input(JsonPlace input) =>
        input.Kind switch
        {
            JsonValueKind.Array => input.Elements.Select(Input).ToArray(),
            JsonValueKind.Number => input.Number,
            JsonValueKind.String => input.Text,
            _ => input.IsTrue,
        };
}
