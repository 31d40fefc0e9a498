namespace Clinimetrics;

/// <summary>
/// Multiple correspondence analysis, which scores each answer category without assuming an order or a spacing.
/// </summary>
public static class Mca
{
    private const int MostCategories = 2000;

    /// <summary>
    /// Decomposes (p − mm′)/√(mm′), where p is the Burt table of the complete rows as proportions and m its margin. Its
    /// eigenvalues are the inertias of the indicator matrix (Greenacre 2007). Each dimension is turned to rise with the
    /// answers. Compared with MASS's <c>mca</c>.
    /// </summary>
    /// <param name="dimensions">How many to keep; null keeps two, or one when there is only one.</param>
    /// <exception cref="InputException">An item is continuous or constant.</exception>
    public static McaResult Fit(Responses responses, int? dimensions = null)
    {
        Responses usable = responses.Usable(Deletion.Listwise, out int[] rows);
        OrdinalMargin[] margins = Margins(usable);
        McaSolution solution = new(usable, margins, dimensions);
        IEnumerable<Finding> disordered = solution
            .Items.Where(IsDisordered)
            .Select(item => McaFindings.DisorderedCategories(item.Name));
        return new(
            usable.RowCount,
            solution.Inertias,
            solution.Dimensions(),
            solution.Items,
            [.. rows.Select(solution.Person)],
            [.. usable.Findings, .. LatentChecks.OfMargins(usable, margins), .. disordered]
        )
        {
            Declared = usable.Items,
        };
    }

    private static OrdinalMargin[] Margins(Responses usable)
    {
        if (usable.ItemCount < 2 || usable.RowCount < 3)
        {
            throw McaRefusals.TooSmall(usable);
        }

        OrdinalMargin MarginOf(Item item, int j) =>
            item.IsContinuous ? throw McaRefusals.Continuous(item.Name) : new(item.Name, usable.Values(j));
        OrdinalMargin[] margins = [.. usable.Items.Select(MarginOf)];
        string[] constant = [.. usable.Names.Where((_, item) => margins[item].IsConstant)];
        if (constant.Length > 0)
        {
            throw McaRefusals.ConstantItems(constant);
        }

        if (margins.Sum(margin => margin.Count) > MostCategories)
        {
            throw McaRefusals.TooManyCategories(MostCategories);
        }

        return margins;
    }

    private static bool IsDisordered(McaItem item)
    {
        double[] first = [.. item.Categories.Select(category => category.Coordinates[0])];
        return first.Zip(first.Skip(1)).Any(pair => pair.Second < pair.First - 1e-9);
    }
}
