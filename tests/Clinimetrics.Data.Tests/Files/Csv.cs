using System.Text;

namespace Clinimetrics.Data.Tests;

internal static class Csv
{
    public static Dataset Read(string text, ReadOptions options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    public static Dataset Read(byte[] bytes, ReadOptions options = null, string name = "d.csv") =>
        DataFile.Read(new MemoryStream(bytes), name, options ?? new());

    /// <summary>The cells as one text, a row a line, for comparing tables.</summary>
    public static string Cells(Dataset data) =>
        string.Join(
            '\n',
            Enumerable
                .Range(0, data.RowCount)
                .Select(row => string.Join('|', data.Columns.Select(column => column.Text(row))))
        );
}
