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
        try
        {
            BookContents contents = File.Exists(path)
                ? JsonSerializer.Deserialize<BookContents>(File.ReadAllText(path), Strict)
                    ?? throw new JsonException("It is empty.")
                : new(1, "Notebooks", "", []);
            return contents.Version == 1
                ? contents
                : throw new JsonException(
                    $"It has format version {contents.Version}, and this Clinimetrics reads version 1."
                );
        }
        catch (JsonException fault)
        {
            throw new InputException($"{path}: {fault.Message}", fault);
        }
    }

    /// <summary>The parts that have any of these notebooks, in the book's order.</summary>
    public IReadOnlyList<(string Title, NotebookFile[] Notebooks)> Arrange(IReadOnlyList<NotebookFile> notebooks) =>
        [
            .. Parts
                .Select(part =>
                    (
                        part.Title,
                        Notebooks: part.Notebooks.SelectMany(name => notebooks.Where(notebook => notebook.Name == name))
                            .ToArray()
                    )
                )
                .Append(
                    (
                        Title: Parts.Count == 0 ? "Notebooks" : "More",
                        Notebooks:
                        [
                            .. notebooks.Where(notebook => !Parts.Any(part => part.Notebooks.Contains(notebook.Name))),
                        ]
                    )
                )
                .Where(part => part.Notebooks.Length > 0),
        ];
}

internal sealed record BookPart(string Title, IReadOnlyList<string> Notebooks);
