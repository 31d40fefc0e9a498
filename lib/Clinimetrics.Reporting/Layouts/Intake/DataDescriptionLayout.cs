using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

internal sealed class DataDescriptionLayout : Layout<DataDescription>
{
    protected override Presentation Of(DataDescription result)
    {
        Presentation? items = result.Items?.Present(),
            scores = result.Scores?.Present();
        Table labels = Labels(result);
        Table[] ofFile = labels.Rows.Count == 0 ? [Columns(result)] : [Columns(result), labels];
        return new(result.Source, [.. ofFile, .. Part(Tr("Items"), items), .. Part(Tr("Scores"), scores)])
        {
            Basis = Basis(result, items?.Basis),
            Plots = [.. items?.Plots ?? [], .. scores?.Plots ?? []],
        };
    }

    private static Phrase Basis(DataDescription result, Phrase? ofItems)
    {
        string known = string.Join(", ", result.Instruments);
        Phrase?[] sentences =
        [
            Tr($"{result.Rows} rows and {result.Columns.Count} columns."),
            result.Layout is null ? null : Phrase.Of($"{result.Layout.InWords()}."),
            known == "" ? null : Tr($"It has the columns of: {known}."),
            ofItems,
        ];
        return Phrase.Join(" ", sentences.OfType<Phrase>());
    }

    private static Table Columns(DataDescription result)
    {
        Table table = Table.Of(
            Tr("Columns"),
            result.Columns,
            (Tr("Column"), column => column.Name),
            (Tr("Holds"), column => new Cell(Kind(column)).FlaggedIf(column.Identifier is not null)),
            ("n", column => column.N),
            (Tr("Missing"), column => column.Missing),
            (Tr("Distinct"), column => column.Distinct),
            (Tr("Mean"), column => Cell.Number(column.Mean)),
            (Tr("SD"), column => Cell.Number(column.Sd)),
            (Tr("Min"), column => Cell.Compact(column.Minimum)),
            (Tr("Max"), column => Cell.Compact(column.Maximum))
        );
        return result.Columns.Any(column => column.Identifier is not null)
            ? table.WithNote(Tr("* Looks like a direct identifier."))
            : table;
    }

    private static Table Labels(DataDescription result) =>
        Table.Of(
            Tr("Labels and categories"),
            result.Columns.Where(column => !string.IsNullOrEmpty(column.Label) || HasWords(column)),
            (Tr("Column"), column => column.Name),
            (Tr("Label"), column => column.Label?.Length > 50 ? $"{column.Label[..49]}…" : column.Label ?? ""),
            (Tr("Values (n)"), column => HasWords(column) ? string.Join("; ", column.Values.Select(Counted)) : "")
        );

    private static string Counted(ValueCount value) =>
        value.Label is null ? $"{value.Value} ({value.Count})" : $"{value.Value} = {value.Label} ({value.Count})";

    private static IEnumerable<Table> Part(Phrase name, Presentation? part) =>
        (part?.Tables ?? []).Select(table => table with { Title = Phrase.Of($"{name}. {table.Title}") });

    private static bool HasWords(ColumnDescription column) =>
        column.Values.Count > 0
        && (column.Kind != ColumnKind.Numbers || column.Values.Any(value => value.Label is not null));

    private static Phrase Kind(ColumnDescription column) =>
        column.Identifier is { } kind
            ? DataDescription.Words(kind)
            : column.Kind switch
            {
                ColumnKind.Numbers => Tr("numbers"),
                ColumnKind.Text => Tr("text"),
                ColumnKind.Mixed => Tr("numbers and text"),
                _ => Tr("nothing"),
            };
}
