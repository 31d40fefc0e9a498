namespace Clinimetrics.Cli;

/// <summary>Says which items an instrument's subscale stands for, since the command line named none of them.</summary>
internal static class ItemsUsed
{
    public static Finding Of(Responses used, Instrument instrument, string subscale)
    {
        string[] reversed = [.. instrument.SetOf(subscale).Where(member => member.IsReversed).Select(member => member.Name)];
        string[] derived = [.. used.Names.Intersect(instrument.DerivedItems.Select(item => item.Name))];
        string[] leftOut = subscale == instrument.WholeScale ? [.. instrument.Items.Except(instrument.ItemsBehind(used.Names)).Select(item => item.Name)] : [];
        static IEnumerable<Phrase> Listed(Phrase what, string[] names) => names.Length == 0 ? [] : [Phrase.Of($"{what}: {string.Join(", ", names)}.")];
        return new("items-used", Phrase.Join(" ",
        [
            Phrase.Of(
                $"These are the items of '{subscale}' in {instrument.Id}, {used.ItemCount} in all.",
                $"Son los ítems de '{subscale}' en {instrument.Id}, {used.ItemCount} en total."),
            .. Listed(new("Reversed", "Invertidos"), reversed),
            .. Listed(new("Recoded from the answers", "Recodificados a partir de las respuestas"), derived),
            .. reversed.Length + derived.Length == 0 ? [new("The instrument reverses none.", "El instrumento no invierte ninguno.")] : Array.Empty<Phrase>(),
            .. Listed(new("Not part of it", "No forman parte"), leftOut),
        ]));
    }
}
