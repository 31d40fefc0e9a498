namespace Clinimetrics.Reporting;

internal sealed class McaLayout : Layout<McaResult>
{
    private static readonly Phrase Dimension = T("Dimension", "Dimensión"), Answer = T("Answer", "Respuesta"), Earned = T("Points", "Puntos");

    protected override Presentation Of(McaResult result) => new(
        T("Multiple correspondence analysis", "Análisis de correspondencias múltiples"), [Dimensions(result), Items(result), Categories(result)])
    {
        Basis = Phrase.Of(
            $"n = {result.N} complete rows; {result.Items.Count} items with {result.Items.Sum(item => item.Categories.Count)} categories in use.",
            $"n = {result.N} filas completas; {result.Items.Count} ítems con {result.Items.Sum(item => item.Categories.Count)} categorías usadas."),
        Plots = result.Dimensions.Count > 1 ? [Weights(result), Map(result)] : [Weights(result)],
    };

    private static Table Dimensions(McaResult result) => Table.Of(
        T("Dimensions", "Dimensiones"),
        result.Dimensions,
        (Dimension, dimension => dimension.Name),
        (T("Inertia", "Inercia"), dimension => Cell.Number(dimension.Inertia, 3)),
        (T("% of inertia", "% de inercia"), dimension => Cell.Number(100 * dimension.Share, 1)),
        (T("Adjusted %", "% ajustado"), dimension => Cell.Number(100 * dimension.AdjustedShare, 1)),
        (T("Alpha", "Alfa"), dimension => Cell.Number(dimension.Alpha)))
        .WithNote(T("Greenacre's adjustment leaves out each item's association with itself.",
            "El ajuste de Greenacre excluye la asociación de cada ítem consigo mismo."));

    private static Table Items(McaResult result) => Table.Of(
        T("Item weights and discrimination", "Pesos y discriminación de los ítems"),
        result.Items,
        [
            (CorrelationViews.Item, item => item.Name),
            (T("Weight %", "Peso %"), item => Cell.Number(100 * item.Weight, 1)),
            .. result.Dimensions.Select((dimension, d) => ((Phrase)$"η² {dimension.Name}", (Func<McaItem, Cell>)(item => Cell.Number(item.Discriminations[d])))),
        ]).WithNote(T(
            "Weight: the item's share of the range of the first dimension. η²: the share of a dimension's variance that lies between the item's categories.",
            "Peso: parte del recorrido de la primera dimensión que corresponde al ítem. η²: parte de la varianza de la dimensión que se da entre sus categorías."));

    private static Table Categories(McaResult result) => new Table(
        T("Categories", "Categorías"),
        [CorrelationViews.Item, Answer, "n", .. result.Dimensions.Select(dimension => (Phrase)dimension.Name), Earned],
        result.Items.SelectMany(item => item.Categories.Select(category => (IReadOnlyList<Cell>)
            [item.Name, Cell.Compact(category.Value), category.Count, .. category.Coordinates.Select(value => Cell.Number(value)),
                Cell.Number(category.Points, 1)])))
        .WithNote(T(
            "Principal coordinates. A person's points add up to a 0–100 score along the first dimension; they are fitted to this sample, and are not a validated scoring rule.",
            "Coordenadas principales. Los puntos de una persona suman una puntuación de 0 a 100 en la primera dimensión; se ajustan a esta muestra y no son una regla validada."));

    private static Plot Weights(McaResult result) => new(
        T("Points by answer", "Puntos por respuesta"),
        Answer,
        Earned,
        [.. result.Items.Select(item =>
            new Line([.. item.Categories.Select(category => category.Value)],
                [.. item.Categories.Select(category => category.Points)]) { Name = item.Name, Markers = true })]);

    private static Plot Map(McaResult result) => new(
        T("Category map", "Mapa de categorías"),
        Phrase.Of($"{Dimension} 1"),
        Phrase.Of($"{Dimension} 2"),
        [.. result.Items.Select(item =>
            new Points([.. item.Categories.Select(category => category.Coordinates[0])], [.. item.Categories.Select(category => category.Coordinates[1])])
        {
            Name = item.Name,
            Labels = [.. item.Categories.Select(category => Cell.Compact(category.Value).Text)],
            ShowLabels = true,
        })])
    {
        Height = 480,
        Caption = T(
            "Answers that the same people give lie close together. An arch is the usual sign of one ordered trait.",
            "Las respuestas que dan las mismas personas quedan cerca. Un arco es la señal habitual de un único rasgo ordenado."),
    };
}
