using System.Text.Json.Nodes;

namespace Clinimetrics.Cli.Tests;

public sealed class FoldedAnswerTests
{
    private const string Answer = """
        <details>
        <summary>Answer</summary>

        Halve it.

        ```csharp
        var half = 10 / 2;
        half
        ```

        ```fsharp
        half * 2
        ```

        That is 5.

        </details>
        """;

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void An_answer_gives_its_prose_and_code_in_order_under_its_own_number(string lineEnd)
    {
        var parts = FoldedAnswer.Parts(Markdown(Answer.ReplaceLineEndings(lineEnd), "solution")).ToArray();

        Assert.Equal(
            ["Halve it.", "var half = 10 / 2;\nhalf", "half * 2", "That is 5."],
            parts.Select(part => part.Source)
        );
        Assert.Equal(["csharp", "fsharp"], parts.Where(part => part.IsCode).Select(part => part.Language));
        Assert.All(parts, part => Assert.Equal((7, true), (part.Number, part.HasTag("solution"))));
    }

    [Theory]
    [InlineData(Answer, "aside")]
    [InlineData("An answer with no fold:\n\n```csharp\n1\n```", "solution")]
    public void Code_in_any_other_markdown_is_left_as_text(string source, string tag)
    {
        var cell = Markdown(source, tag);

        Assert.Same(cell, Assert.Single(FoldedAnswer.Parts(cell)));
    }

    private static NotebookCell Markdown(string source, string tag) =>
        new(
            7,
            new()
            {
                ["cell_type"] = "markdown",
                ["source"] = source,
                ["metadata"] = new JsonObject { ["tags"] = new JsonArray(tag) },
            }
        );
}
