namespace Clinimetrics.Data.Tests;

public class SummaryRowTests
{
    // By hand: the sums are 19, 20 and 16, the means 3.17, 3.33 and 2.67, and the SDs 1.47, 1.21 and 1.37.
    private const string Table = "id,arm,a,b,c\n1,x,1,2,1\n2,y,2,3,2\n3,x,3,2,2\n4,y,4,4,3\n5,x,4,5,3\n6,y,5,4,5\n";

    [Theory]
    [InlineData("Total,,19,20,16", "Row 8 ")]
    [InlineData("TOTAL:,,99,99,99", "Row 8 ")]
    [InlineData("\nMedia,,3.17,3.33,2.67\nDesv. típica,,1.47,1.21,1.37\nMín,,1,2,1\nN,,6,6,6", "Rows 9, 10, 11, 12 ")]
    [InlineData(",Promedio,3.2,3.3,2.7\n,DE,1.5,1.2,1.4", "Rows 8, 9 ")]
    [InlineData(",Min,1,2,1\n,Max,5,5,5", "Rows 8, 9 ")]
    [InlineData(",,19,20,16", "Row 8 ")]
    [InlineData("21,,19,20,16", "Row 8 ")]
    [InlineData("7,Total,19,20,16", "Row 8 ")]
    [InlineData(",,3.1666667,3.3333333,2.6666667\n,,1.47,1.21,1.37\n,,3.5,3.5,2.5", "Rows 8, 9, 10 ")]
    [InlineData("Mean (SD),,3.2 (1.5),3.3 (1.2),2.7 (1.4)\nSource: the ward's book", "Rows 8, 9 ")]
    [InlineData("All patients,,19,20,16", "Row 8 ")]
    public void Rows_that_sum_up_a_table_are_left_out_and_named(string rows, string named)
    {
        var data = Csv.Read(Table + rows);
        Assert.Equal(Csv.Cells(Csv.Read(Table)), Csv.Cells(data));
        Assert.Equal("summary-rows", Assert.Single(data.Findings).Code);
        Assert.StartsWith(named, data.Findings[0].Message.English, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("7,Total,3,3,3")]
    [InlineData("7,Media,3,3,3")]
    [InlineData("7,x,3.17,3.33,2.67")]
    [InlineData("7,,3.17,3.33,2.67")]
    [InlineData("7,,SD,SD,SD")]
    [InlineData(",,5,5,5")]
    [InlineData("\n,y,99,99,99")]
    [InlineData("SD07,,1,1,1")]
    public void A_patient_who_resembles_one_stays(string row) => Assert.Equal(7, Csv.Read(Table + row).RowCount);

    [Fact]
    public void Subtotals_go_and_the_patients_after_them_keep_their_rows()
    {
        var data = Csv.Read("id,a\n1,2\n2,3\nSubtotal,5\n3,x\n4,1\nSubtotal,1\nTotal,6\n");
        Assert.Equal("1|2\n2|3\n3|x\n4|1", Csv.Cells(data));
        Refuses(() => data.Numbers("a"), "row 5");
    }

    [Fact]
    public void No_patient_of_a_random_table_is_lost_and_its_sums_are_found()
    {
        Random random = new(2);
        string[] words = ["Max", "Media", "Total", "N", "SD", "Ana", "Eva"];
        for (int trial = 0; trial < 400; trial++)
        {
            (int n, int width, int highest) = (random.Next(3, 40), random.Next(2, 7), random.Next(2, 12));
            int[][] rows =
            [
                .. Enumerable
                    .Range(0, n)
                    .Select(_ => Enumerable.Range(0, width).Select(_ => random.Next(highest)).ToArray()),
            ];
            bool hasWords = trial % 2 == 0;
            string names = (hasWords ? "kind," : "") + string.Join(',', rows[0].Select((_, j) => $"q{j}"));
            var lines = rows.Select(row =>
                (hasWords ? $"{words[random.Next(words.Length)]}," : "") + string.Join(',', row)
            );
            string table = $"{names}\n{string.Join('\n', lines)}\n";
            Assert.True(Csv.Read(table).RowCount == n, table);

            string summed =
                table + (hasWords ? "," : "") + string.Join(',', rows[0].Select((_, j) => rows.Sum(row => row[j])));
            Assert.True(n < 12 || Csv.Read(summed).RowCount == n, summed);
        }
    }
}
