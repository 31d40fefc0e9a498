namespace Clinimetrics;

/// <summary>One relation as it was written, with its modifiers.</summary>
/// <param name="Place">Where it stands, for error messages.</param>
internal sealed record Statement(string Left, bool IsLoading, string Right, Phrase Place)
{
    public double? Fixed { get; init; }

    public bool IsFreed { get; init; }

    /// <summary>A word that equal parameters share, or the name of another parameter, such as <c>f=~x</c>.</summary>
    public string? Label { get; init; }

    /// <summary>The search has starts of its own, so this counts only where it becomes a fixed value.</summary>
    public double? Start { get; init; }

    public bool HasModifier => Fixed is not null || IsFreed || Label is not null || Start is not null;

    public bool NamesAParameter => Label?.Contains('~') is true;

    /// <summary>With the modifiers of both, or null where they contradict each other.</summary>
    public Statement? With(Statement other)
    {
        Statement both = this with
        {
            Fixed = Fixed ?? other.Fixed,
            IsFreed = IsFreed || other.IsFreed,
            Label = Label ?? other.Label,
            Start = Start ?? other.Start,
        };
        bool agree = both.Fixed == (other.Fixed ?? Fixed) && both.Label == (other.Label ?? Label);
        return agree && !(both.IsFreed && both.Fixed is not null) ? both : null;
    }
}
