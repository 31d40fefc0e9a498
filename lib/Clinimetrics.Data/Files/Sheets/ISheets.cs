namespace Clinimetrics.Data;

/// <summary>The sheets of a workbook of any format. Only one is open at a time.</summary>
internal interface ISheets
{
    /// <summary>See <see cref="FileLayout.Format"/>.</summary>
    string Format { get; }

    string[] Names { get; }

    /// <summary>The program that wrote the workbook asks that its formulas be calculated when it is opened.</summary>
    bool AwaitsCalculation => false;

    bool IsHidden(int sheet);

    /// <param name="place">What messages call the sheet.</param>
    SheetRows Open(int sheet, string place);
}
