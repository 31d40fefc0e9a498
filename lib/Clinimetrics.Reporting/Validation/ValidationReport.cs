using System.Text;
using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

/// <summary>Saves a validation for readers, for a manuscript and for programs.</summary>
public static class ValidationReport
{
    private static readonly string[] Names = ["report.html", "report.docx", "tables.xlsx", "results.json"];

    /// <summary>
    /// Writes report.html, report.docx, tables.xlsx and results.json into a folder, and returns their paths. Either all
    /// four are replaced or none. They have no row for any patient unless <see cref="ValidationOptions.PatientRows"/>
    /// asked for it.
    /// </summary>
    public static IReadOnlyList<string> Save(
        this ValidationResult result,
        string folder,
        Language language = Language.English
    )
    {
        Section[] sections = ReportOutline.Of(result);
        Action<Stream>[] writers =
        [
            output => output.Write(Encoding.UTF8.GetBytes(new ReportPage(result, sections, language).Build())),
            output =>
                Document(result, sections, language)
                    .Write(output, result.IsSynthetic ? Tr($"{result.Title} (synthetic data)") : result.Title),
            output => WorkbookWriter.Write(output, new ReportWorkbook(result, sections, language).Sheets()),
            output =>
                (
                    result.Options.PatientRows
                        ? (Action<Stream, object, Language>)ResultJson.Write
                        : ResultJson.WriteWithoutPatients
                )(output, result, language),
        ];
        OutputFile.Write([.. Paths(folder).Zip(writers)], result.Paths);
        return Paths(folder);
    }

    /// <summary>The ratings, then the findings in plain words: what the report opens with.</summary>
    public static Presentation Summary(this ValidationResult result) =>
        new(Verdicts.Title(result), [ValidationTables.Ratings(result, isNarrow: true)])
        {
            Basis = Verdicts.Basis(result),
            Findings =
            [
                .. Verdicts.General(result),
                .. result.Scores.SelectMany(score =>
                    Verdicts
                        .Of(result, score)
                        .Where(line => line.Code != "sufficient")
                        .Select(line => line with { Message = Phrase.Of($"{score.Label}. {line.Message}") })
                ),
                .. Verdicts.Lacking(result),
            ],
        };

    internal static string[] Paths(string folder) => [.. Names.Select(name => Path.Combine(folder, name))];

    private static WordDocument Document(ValidationResult result, Section[] sections, Language language)
    {
        WordDocument document = new(language);
        document.Add(Verdicts.Title(result), "Title");
        document.Add(Verdicts.Basis(result), "Subtitle");
        document.Add(Verdicts.SummaryTitle, "Heading1");
        Array.ForEach(Verdicts.General(result), finding => document.AddListed("•", finding.Message));
        document.Add(ValidationTables.Ratings(result, isNarrow: true));
        foreach ((Phrase title, Finding[] lines) in Verdicts.Blocks(result))
        {
            document.Add(title, "Heading2");
            Array.ForEach(lines, line => document.AddListed("•", line.Message));
        }

        MethodsText methods = new(result);
        document.Add(MethodsText.Title, "Heading1");
        document.Add(methods.Paragraph);
        foreach (Section section in sections)
        {
            document.Add(section.Explorers.Count > 0 ? Tr("Items") : section.Title, "Heading1");
            foreach (Table table in section.Tables)
            {
                document.Add(table);
            }
        }

        document.Add(Tr("References"), "Heading1");
        foreach ((int i, string reference) in methods.References.Index())
        {
            document.AddListed($"{i + 1}.", reference);
        }

        return document;
    }
}
