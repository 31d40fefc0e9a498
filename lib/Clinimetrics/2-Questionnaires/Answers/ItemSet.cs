namespace Clinimetrics;

/// <summary>Items that are meant to go together: a subscale, or an area of a draft questionnaire.</summary>
public sealed record ItemSet(string Name, IReadOnlyList<string> Items);
