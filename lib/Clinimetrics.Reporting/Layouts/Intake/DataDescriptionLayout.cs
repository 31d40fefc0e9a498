using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

internal sealed class DataDescriptionLayout : Layout<DataDescription>
{
    protected override Presentation Of(DataDescription result)
    {
        Table columns = Table.Of(
            T("Columns", "Columnas"), result.Columns,
            (T("Column", "Columna"), column => column.Name),
            (T("Holds", "Contiene"), column => new Cell(Kind(column)).FlaggedIf(column.Identifier is not null)),
            ("n", column => column.N),
            (T("Missing", "Ausentes"), column => column.Missing),
            (T("Distinct", "Distintos"), column => column.Distinct),
            (T("Mean", "Media"), column => Cell.Number(column.Mean)),
            (T("SD", "DE"), column => Cell.Number(column.Sd)),
            (T("Min", "Mín"), column => Cell.Compact(column.Minimum)),
            (T("Max", "Máx"), column => Cell.Compact(column.Maximum)));
        columns = result.Columns.Any(column => column.Identifier is not null)
            ? columns.WithNote(T("* Looks like a direct identifier.", "* Parece un identificador directo."))
            : columns;
        ColumnDescription[] worded = [.. result.Columns.Where(column => !string.IsNullOrEmpty(column.Label) || HasWords(column))];
        Table labels = Table.Of(
            T("Labels and categories", "Etiquetas y categorías"), worded,
            (T("Column", "Columna"), column => column.Name),
            (T("Label", "Etiqueta"), column => column.Label?.Length > 50 ? $"{column.Label[..49]}…" : column.Label ?? ""),
            (T("Values (n)", "Valores (n)"), column => HasWords(column)
                ? string.Join("; ", column.Values.Select(value => $"{value.Value}{(value.Label is null ? "" : $" = {value.Label}")} ({value.Count})"))
                : ""));
        string known = string.Join(", ", result.Instruments);
        Phrase?[] basis =
        [
            Phrase.Of($"{result.Rows} rows and {result.Columns.Count} columns.", $"{result.Rows} filas y {result.Columns.Count} columnas."),
            result.Layout is null ? null : Phrase.Of($"{result.Layout.InWords()}."),
            known == "" ? null : Phrase.Of($"It has the columns of: {known}.", $"Tiene las columnas de: {known}."),
        ];
        Presentation? items = result.Items?.Present(), scores = result.Scores?.Present();
        Table[] ofFile = worded.Length == 0 ? [columns] : [columns, labels];
        return new(result.Source, [.. ofFile, .. Part(T("Items", "Ítems"), items), .. Part(T("Scores", "Puntuaciones"), scores)])
        {
            Basis = Phrase.Join(" ", basis.Append(items?.Basis).OfType<Phrase>()),
            Plots = [.. items?.Plots ?? [], .. scores?.Plots ?? []],
        };
    }

    private static IEnumerable<Table> Part(Phrase name, Presentation? part) =>
        (part?.Tables ?? []).Select(table => table with { Title = Phrase.Of($"{name}. {table.Title}") });

    private static bool HasWords(ColumnDescription column) =>
        column.Values.Count > 0 && (column.Kind != ColumnKind.Numbers || column.Values.Any(value => value.Label is not null));

    private static Phrase Kind(ColumnDescription column) => column.Identifier is { } kind ? DataDescription.Words(kind) : column.Kind switch
    {
        ColumnKind.Numbers => T("numbers", "números"),
        ColumnKind.Text => T("text", "texto"),
        ColumnKind.Mixed => T("numbers and text", "números y texto"),
        _ => T("nothing", "nada"),
    };
}
