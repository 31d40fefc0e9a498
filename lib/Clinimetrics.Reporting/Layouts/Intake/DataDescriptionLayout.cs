using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

internal sealed class DataDescriptionLayout : Layout<DataDescription>
{
    protected override Presentation Of(DataDescription result)
    {
        Table columns = Table.Of(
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
        columns = result.Columns.Any(column => column.Identifier is not null)
            ? columns.WithNote(Tr("* Looks like a direct identifier."))
            : columns;
        ColumnDescription[] worded =
        [
            .. result.Columns.Where(column => !string.IsNullOrEmpty(column.Label) || HasWords(column)),
        ];
        Table labels = Table.Of(
            Tr("Labels and categories"),
            worded,
            (Tr("Column"), column => column.Name),
            (Tr("Label"), column => column.Label?.Length > 50 ? $"{column.Label[..49]}…" : column.Label ?? ""),
            (Tr("Values (n)"), column =>
                HasWords(column)
                    ? string.Join(
                        "; ",
                        column.Values.Select(value =>
                            $"{value.Value}{(value.Label is null ? "" : $" = {value.Label}")} ({value.Count})"
                        )
                    )
                    : ""
            )
        );
        string known = string.Join(", ", result.Instruments);
        Phrase?[] basis =
        [
            Tr($"{result.Rows} rows and {result.Columns.Count} columns."),
            result.Layout is null ? null : Phrase.Of($"{result.Layout.InWords()}."),
            known == "" ? null : Tr($"It has the columns of: {known}."),
        ];
        Presentation? items = result.Items?.Present(),
            scores = result.Scores?.Present();
        Table[] ofFile = worded.Length == 0 ? [columns] : [columns, labels];
        return new(result.Source, [.. ofFile, .. Part(Tr("Items"), items), .. Part(Tr("Scores"), scores)])
        {
            Basis = Phrase.Join(" ", basis.Append(items?.Basis).OfType<Phrase>()),
            Plots = [.. items?.Plots ?? [], .. scores?.Plots ?? []],
        };
    }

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
