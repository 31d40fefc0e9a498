using Clinimetrics.Numerics;

namespace Clinimetrics.Data;

/// <summary>Builds synthetic item data whose statistics come near a study's printed figures.</summary>
public static class StandIn
{
    /// <summary>
    /// Draws answers from the design's latent model, adjusts them toward its targets, and writes its files beside it.
    /// The same design gives the same files. They show that the figures can hold together, and are no evidence about
    /// patients.
    /// </summary>
    /// <param name="design">A design.json, or the folder that holds one.</param>
    public static StandInResult Generate(
        string design,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default
    )
    {
        string path = Path.GetFullPath(Directory.Exists(design) ? Path.Combine(design, "design.json") : design);
        DesignFile file = new(path);
        Adjustment adjustment = new(file.Design);
        adjustment.Run(progress, cancellation);
        foreach ((string name, IReadOnlyList<(string Header, int Column)> columns) in file.Files)
        {
            DataFile.Write(Table(file, adjustment, name, columns), Path.Combine(Path.GetDirectoryName(path)!, name));
        }

        TargetOutcome[] outcomes = Array.ConvertAll(adjustment.Aims, Outcome);
        List<Finding> findings = [StandInFindings.Synthetic()];
        if (file.Inconsistent.Count > 0)
        {
            findings.Add(StandInFindings.NotAimedAt(file.Inconsistent));
        }

        return new(file.Design.Seed, file.Design.People, [.. file.Files.Select(each => each.Name)], outcomes, findings);
    }

    private static TargetOutcome Outcome(Aim aim)
    {
        double? reached = aim.Reading.Value().Defined();
        return new(
            aim.Figure.Id,
            aim.Figure.Printed,
            reached,
            reached is { } value && StandInTolerance.Agrees(aim.Figure, value)
        );
    }

    /// <summary>Whoever has no value in a file has no row in it.</summary>
    private static Dataset Table(
        DesignFile file,
        Adjustment adjustment,
        string name,
        IReadOnlyList<(string Header, int Column)> columns
    )
    {
        double Value(int person, int column) => adjustment.Cohort[person][adjustment.ColumnSlots[column]];
        int[] people =
        [
            .. Enumerable
                .Range(0, file.Design.People)
                .Where(person => columns.Any(column => !double.IsNaN(Value(person, column.Column)))),
        ];
        Column Cells(string header, int column)
        {
            DesignColumn source = file.Design.Columns[column];
            IEnumerable<double> values = people.Select(person => Value(person, column));
            if (!file.Labels.TryGetValue(source.Name, out string[]? labels))
            {
                return new(header, values);
            }

            List<double> legal = [.. source.Values];
            return Column.OfTexts(header, values.Select(value => labels.ElementAtOrDefault(legal.IndexOf(value))));
        }

        return new(
            name,
            [
                Column.OfTexts("id", people.Select(person => $"synthetic-{person + 1:000}")),
                .. columns.Select(column => Cells(column.Header, column.Column)),
            ]
        );
    }
}
