namespace Clinimetrics.Data;

/// <summary>
/// Damage that our own code finds in a workbook. <see cref="WorkbookFile"/> refuses the file for it, as it does for
/// what the zip and XML readers find.
/// </summary>
internal sealed class DamagedWorkbookException(Phrase cause) : IOException(cause.English)
{
    public Phrase Cause => cause;
}
