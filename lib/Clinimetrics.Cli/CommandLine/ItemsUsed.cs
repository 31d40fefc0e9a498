namespace Clinimetrics.Cli;

/// <summary>Says which items an instrument's subscale stands for, since the command line named none of them.</summary>
internal static class ItemsUsed
{
    public static Finding Of(Responses used, Instrument instrument, string subscale)
    {
        string[] reversed =
        [
            .. instrument.SetOf(subscale).Where(member => member.IsReversed).Select(member => member.Name),
        ];
        string[] derived = [.. used.Names.Intersect(instrument.DerivedItems.Select(item => item.Name))];
        string[] leftOut =
            subscale == instrument.WholeScale
                ? [.. instrument.Items.Except(instrument.ItemsBehind(used.Names)).Select(item => item.Name)]
                : [];
        static IEnumerable<Phrase> Listed(Phrase what, string[] names) =>
            names.Length == 0 ? [] : [Phrase.Of($"{what}: {string.Join(", ", names)}.")];
        return new(
            "items-used",
            Phrase.Join(
                " ",
                [
                    Tr($"These are the items of '{subscale}' in {instrument.Id}, {used.ItemCount} in all."),
                    .. Listed(Tr("Reversed"), reversed),
                    .. Listed(Tr("Recoded from the answers"), derived),
                    .. reversed.Length + derived.Length == 0
                        ? [Tr("The instrument reverses none.")]
                        : Array.Empty<Phrase>(),
                    .. Listed(Tr("Not part of it"), leftOut),
                ]
            )
        );
    }
}
