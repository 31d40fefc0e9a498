using System.Text;

namespace Clinimetrics.Data.Tests;

public class StatisticalFileTests
{
    private static readonly (double, string)[] Rows = [(1, "a"), (3, "b"), (-1e30, "c")];

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Stray_bytes_after_the_last_case_are_passed_over(int compression)
    {
        var whole = BinarySamples.Sav(Rows, compression);
        Assert.Equal(Csv.Cells(Csv.Read(whole)), Csv.Cells(Csv.Read([.. whole, 0x1A])));
        Assert.Equal(Csv.Cells(Csv.Read(whole)), Csv.Cells(Csv.Read([.. whole, 0, 0, 0])));
    }

    [Fact]
    public void An_SPSS_files_own_system_missing_value_is_a_gap()
    {
        var file = WithRecord([
            .. Whole(7, 4, 8, 3),
            .. new[] { -1e30, 1e30, -9e29 }.SelectMany(BitConverter.GetBytes),
        ]);
        Assert.Equal([1, 3, double.NaN], Csv.Read(file).Numbers("answer"));
    }

    [Fact]
    public void A_second_record_of_labels_adds_to_the_first()
    {
        var file = WithRecord([.. Whole(3, 1), .. BitConverter.GetBytes(3.0), 5, .. "Maybe  "u8, .. Whole(4, 1, 1)]);
        Assert.Equal(
            ["Sí", "No", "Maybe"],
            Csv.Read(file)["answer"].ValueLabels.OrderBy(pair => pair.Key).Select(pair => pair.Value)
        );
    }

    // The samples' date is 3,653 units after the start of 1960.
    [Theory]
    [InlineData("%tm", "2264-06")]
    [InlineData("%tq", "2873-Q2")]
    [InlineData("%th", "3786-H2")]
    [InlineData("%tw", "2030-W14")]
    [InlineData("%06.0f", "003653")]
    public void A_Stata_number_is_read_as_its_format_shows_it(string format, string shown)
    {
        var file = BinarySamples.Dta(Rows, 118);
        Encoding.ASCII.GetBytes(format).CopyTo(file, file.AsSpan().IndexOf("%td"u8));
        Assert.Equal(shown, Csv.Read(file)["seen"].Text(0));
    }

    [Theory]
    [InlineData(108)]
    [InlineData(110)]
    [InlineData(111)]
    [InlineData(112)]
    public void Statas_older_formats_have_one_gap_and_so_more_numbers(byte release)
    {
        int name = release == 108 ? 9 : 33;
        byte[] header = [release, 2, 1, 0, 1, 0, .. Whole(2), .. new byte[99], release < 111 ? (byte)'b' : (byte)251];
        byte[] rest = new byte[name - 1 + 4 + 12 + name + 81 + (release == 108 ? 3 : 5)];
        Assert.Equal([120, double.NaN], Csv.Read([.. header, (byte)'a', .. rest, 120, 127]).Numbers("a"));
    }

    [Theory]
    [InlineData("ASCII SPSS PORT FILE", "SPSS portable")]
    [InlineData("HEADER RECORD*******LIBRARY HEADER RECORD!!!!!!!", "SAS transport")]
    [InlineData("HEADER RECORD*******LIBV8   HEADER RECORD!!!!!!!", "SAS transport")]
    public void Exchange_formats_are_refused_by_name(string start, string name) => Refuses(() => Csv.Read(start), name);

    private static byte[] Whole(params int[] values) => [.. values.SelectMany(BitConverter.GetBytes)];

    private static byte[] WithRecord(byte[] record)
    {
        var file = BinarySamples.Sav(Rows, 0);
        int end = file.AsSpan().IndexOf(Whole(999, 0));
        return [.. file[..end], .. record, .. file[end..]];
    }
}
