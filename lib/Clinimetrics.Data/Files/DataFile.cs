using System.Globalization;
using nietras.SeparatedValues;

namespace Clinimetrics.Data;

/// <summary>Reads a data file.</summary>
public static class DataFile
{
    public static Dataset Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new InputException($"There is no file {path}.");
        }

        using SepReader reader = Sep.Reader(options => options with { Unescape = true }).FromFile(path);
        IReadOnlyList<string> names = reader.Header.ColNames;
        List<string[]> rows = [];
        foreach (SepReader.Row row in reader)
        {
            rows.Add(row[..].ToStringsArray());
        }

        return new Dataset(Path.GetFileName(path), [.. names.Select((name, j) =>
        {
            double[] numbers = [.. rows.Select(row => double.TryParse(row[j], NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN)];
            return new Column(name, numbers, [.. rows.Select((row, i) => double.IsNaN(numbers[i]) && row[j].Length > 0 ? row[j] : null)]);
        })]);
    }
}
