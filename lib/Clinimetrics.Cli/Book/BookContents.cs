using System.Text.Json;

namespace Clinimetrics.Cli;

/// <summary>The order of the book, from notebooks/book.json. A notebook that it does not name goes last.</summary>
/// <param name="Needs">For a notebook whose data no package may carry: the file without which it is skipped.</param>
internal sealed record BookContents(
    int Version,
    string Title,
    string Introduction,
    IReadOnlyList<BookPart> Parts,
    IReadOnlyDictionary<string, string>? Needs = null
)
{
    public const string FileName = "book.json";

    private static readonly JsonSerializerOptions Strict = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static BookContents Read(Workspace workspace)
    {
        string path = Path.Combine(workspace.Notebooks, FileName);
        if (!File.Exists(path))
        {
            return new(1, "Notebooks", "", []);
        }

        BookContents contents = Parse(path) ?? throw new InputException(Tr($"{path}: It is empty."));
        if (contents.Version != 1)
        {
            throw new InputException(
                Tr($"{path}: It has format version {contents.Version}, and this Clinimetrics reads version 1.")
            );
        }

        IEnumerable<string> listed = contents.Parts.SelectMany(part =>
            part?.Notebooks ?? throw new InputException(Tr($"{path}: A part is null."))
        );
        return listed.GroupBy(name => name).FirstOrDefault(same => same.Count() > 1) is { Key: var twice }
            ? throw ReproductionRefusals.ListedTwice(path, twice)
            : contents;
    }

    /// <summary>The parts that have any of these notebooks, in the book's order.</summary>
    public IReadOnlyList<(string Title, NotebookFile[] Notebooks)> Arrange(IReadOnlyList<NotebookFile> notebooks)
    {
        NotebookFile[] Of(BookPart part) =>
            [.. part.Notebooks.SelectMany(name => notebooks.Where(notebook => notebook.Name == name))];
        bool IsListed(NotebookFile notebook) => Parts.Any(part => part.Notebooks.Contains(notebook.Name));
        (string Title, NotebookFile[] Notebooks)[] arranged =
        [
            .. Parts.Select(part => (part.Title, Of(part))),
            (Parts.Count == 0 ? "Notebooks" : "More", [.. notebooks.Where(notebook => !IsListed(notebook))]),
        ];
        return [.. arranged.Where(part => part.Notebooks.Length > 0)];
    }

    private static BookContents? Parse(string path)
    {
        try
        {
            return JsonSerializer.Deserialize<BookContents>(File.ReadAllText(path), Strict);
        }
        catch (JsonException fault)
        {
            throw new InputException(Phrase.Of($"{path}: {fault.Message}"), fault);
        }
    }
}

internal sealed record BookPart(string Title, IReadOnlyList<string> Notebooks);
