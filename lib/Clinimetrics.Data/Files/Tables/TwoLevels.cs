namespace Clinimetrics.Data;

/// <summary>Joins a header of two rows, in which an upper cell heads the columns up to the next one.</summary>
internal static class TwoLevels
{
    /// <summary>Each column takes its lower name, with the upper one before it where that tells two apart.</summary>
    public static Header Join(TextRow upper, TextRow lower)
    {
        int width = Math.Max(upper.Cells.Length, lower.Cells.Length);
        Dictionary<string, int> uses = new(lower.Cells.CountBy(cell => cell));
        (string[] names, string?[] labels) = (new string[width], new string?[width]);
        string heading = "";
        for (int j = 0; j < width; j++)
        {
            string own = lower.Cell(j);
            heading = upper.Cell(j) == "" ? heading : upper.Cell(j);
            if (own == "" || own == heading || (SaysNothing(own) && upper.Cell(j) != ""))
            {
                // A name that stands alone heads no other column.
                (names[j], heading) = (upper.Cell(j) == "" ? own : heading, "");
                continue;
            }

            names[j] = uses[own] > 1 || Spelling.Number(own) is not null ? $"{heading} {own}" : own;
            labels[j] = heading == "" ? null : $"{heading}: {own}";
        }

        return new(names, lower.Number, lower.Number) { Labels = labels };
    }

    /// <summary>What SurveyMonkey writes under a question that has no parts.</summary>
    private static bool SaysNothing(string cell) =>
        cell is "Response" or "Open-Ended Response" or "Respuesta" or "Respuesta abierta";
}
