namespace Clinimetrics;

/// <summary>Why groups cannot be described or compared as asked.</summary>
internal static class GroupRefusals
{
    public static InputException InfiniteValue(string name, int row) =>
        new(Tr($"{name}, row {row + 1}: the value is infinite."));

    public static InputException UnevenRows(string name, int rows, Grouping groups) =>
        new(Tr($"{name} has {rows} rows, but {groups.Name} has {groups.Codes.Count}."));

    public static InputException NoCharacteristics() => new(Tr("A baseline table needs at least one characteristic."));
}
