namespace Clinimetrics.Data;

/// <summary>
/// A variable of an SPSS file. Its texts stay bytes, because the file names its encoding only after them.
/// </summary>
/// <param name="Width">0 for a number, else the length of a string.</param>
/// <param name="Slot">Its first 8-byte slot in a case.</param>
/// <param name="Format">The type of its print format.</param>
internal sealed record SavVariable(byte[] ShortName, int Width, int Slot, int Format, byte[]? Label)
{
    /// <summary>The width of its print format.</summary>
    public int ShownWidth { get; init; }

    public byte[]? LongName { get; set; }

    /// <summary>The length of a string of over 255 bytes, which runs on through the variables after this one.</summary>
    public int FullWidth { get; set; } = Width;

    public List<byte[]> MissingValues { get; } = [];

    public ValueRange? MissingRange { get; set; }

    /// <summary>
    /// A variable's value labels may come in several records, each of which other variables may share.
    /// </summary>
    public List<(byte[] Value, byte[] Label)[]> LabelRecords { get; } = [];

    /// <summary>Those of the last record first, since they replace earlier ones.</summary>
    public IEnumerable<(byte[] Value, byte[] Label)> ValueLabels =>
        LabelRecords is [var only] ? only : Enumerable.Reverse(LabelRecords).Distinct().SelectMany(record => record);

    public int Segments => FullWidth <= 255 ? 1 : (FullWidth + 251) / 252;
}
