namespace Clinimetrics.Cli;

/// <summary>How one held-out table came out in this run, with the explanation that its published.json gives.</summary>
internal sealed record LedgerHeldOutTable(string Study, Phrase Title, int Figures, int Agrees, Phrase Explanation)
{
    /// <summary>
    /// A figure belongs to the first note that covers it. A note that gets no held-out figure is left out.
    /// </summary>
    public static IEnumerable<LedgerHeldOutTable> Of(PublishedFigures published, IEnumerable<LedgerEntry> figures)
    {
        ILookup<HeldOutNote?, LedgerEntry> covered = figures
            .Where(figure => figure.Study == published.Study && figure.Basis == Basis.HeldOut)
            .ToLookup(figure => published.HeldOutNotes.FirstOrDefault(note => note.Covers(figure.Id)));
        foreach (HeldOutNote note in published.HeldOutNotes.Where(covered.Contains))
        {
            int agreeing = covered[note].Count(figure => figure.Verdict == Verdict.Agrees);
            yield return new(published.Study, note.Title, covered[note].Count(), agreeing, note.Text);
        }
    }
}
