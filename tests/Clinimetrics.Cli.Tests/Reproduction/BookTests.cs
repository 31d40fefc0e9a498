using System.Security.Cryptography;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Clinimetrics.Cli.Tests;

public class BookTests
{
    [BrowserFact]
    public async Task A_page_draws_its_charts_and_formulas_offline_and_the_ledger_filters()
    {
        using var workspace = new TestWorkspace();
        Assert.Equal(0, workspace.Reproduce("shoulder-07-test-retest").ExitCode);

        await using var browser = await Browser.Open(
            Path.Combine(workspace.Book, "shoulder-07-test-retest.html"),
            width: 400
        );
        await browser.Page.WaitForFunctionAsync(
            "() => [...document.querySelectorAll('.cm-plot')].filter(plot => plot.querySelector('.point')).length === 3"
        );
        Assert.NotEqual(0, await browser.Count(".katex-display .mfrac"));
        Assert.Equal(0, await browser.Count(".katex-error"));
        Assert.Equal(400, await browser.Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"));

        Assert.NotEqual(0, await browser.Count("details.code[open]"));
        await browser.Page.ClickAsync("#fold");
        Assert.Equal(0, await browser.Count("details.code[open]"));

        await browser.Page.GoToAsync(new Uri(Path.Combine(workspace.Book, "ledger.html")).AbsoluteUri);
        await browser.Page.SelectAsync("select[name=verdict]", "source-inconsistent");
        var flagged = JsonNode.Parse(workspace.Page("ledger.json"))!["figures"]!
            .AsArray()
            .Count(figure => (string?)figure!["verdict"] == "source-inconsistent");
        Assert.Equal(flagged, await browser.Count("#figures tbody tr:not([hidden])"));
        Assert.Empty(browser.Problems);
    }

    [Fact]
    public void Every_notebook_is_in_the_book_has_no_outputs_and_links_to_what_exists()
    {
        var workspace = Workspace.At(Checkout.Root);
        var notebooks = workspace.Select([]).Select(NotebookFile.Read).ToArray();

        Assert.Equal(
            BookContents.Read(workspace).Parts.SelectMany(part => part.Notebooks).Order(),
            notebooks.Select(notebook => notebook.Name).Order()
        );
        Assert.All(notebooks, notebook =>
        {
            Assert.Equal(TestWorkspace.SetUpCell(), notebook.Cells.First(cell => cell.IsCode).Source);
            Assert.All(notebook.Cells.Where(cell => cell.IsCode), cell =>
                Assert.Empty(cell.Json["outputs"]?.AsArray() ?? [])
            );
            var links = notebook.Cells.Where(cell => cell.IsMarkdown).SelectMany(cell => LinkedFiles(cell.Source));
            Assert.All(links, link =>
                Assert.True(Path.Exists(Path.Combine(workspace.Notebooks, link)), $"{notebook.Name} links to {link}")
            );
        });
    }

    [Fact]
    public void Prose_links_to_pages_of_this_book_alone_and_keeps_sections_apart()
    {
        var prose = new Prose(new HashSet<string> { "here" });

        var html = prose.ToHtml("## Fit\n[a](here.ipynb#fit), [b](absent.ipynb)\n\n$$x^2$$") + prose.ToHtml("## Fit");

        Assert.Contains("""<a href="here.html#fit">a</a>, b</p>""", html, StringComparison.Ordinal);
        Assert.Contains("""<div class="math">""", html, StringComparison.Ordinal);
        Assert.Equal([("fit", "Fit"), ("fit-2", "Fit")], prose.Sections);
    }

    [Fact]
    public void A_book_that_cannot_be_written_whole_leaves_the_earlier_one_as_it_was()
    {
        using var workspace = new TestWorkspace();
        workspace.Add("first");
        workspace.Add("second");
        Assert.Equal(0, workspace.Reproduce("first").ExitCode);

        // The assets come after the pages. This one now leads into a folder that cannot be made.
        var asset = Path.Combine(workspace.Book, "assets", "book.css");
        File.WriteAllText(workspace.PathOf("a file"), "");
        File.Delete(asset);
        File.CreateSymbolicLink(asset, Path.Combine(workspace.PathOf("a file"), "folder", "book.css"));
        var earlier = Contents(workspace.Book);

        var run = workspace.Reproduce("first", "second");

        Assert.Equal(earlier, Contents(workspace.Book));
        Assert.Equal(1, run.ExitCode);
        Assert.Contains($"The book could not be written to {workspace.Book}", run.Messages, StringComparison.Ordinal);

        File.Delete(asset);
        Assert.Equal(0, workspace.Reproduce("first", "second").ExitCode);
        Assert.Contains("second.html", workspace.Page("first.html"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("book.json", "null", "book.json: It is empty.", "book.json: Está vacío.")]
    [InlineData(
        "book.json",
        """{ "version": 2, "title": "", "introduction": "", "parts": [] }""",
        "It has format version 2",
        "versión 2 del formato"
    )]
    [InlineData(
        "book.json",
        """{ "version": 1, "title": "", "introduction": "", "parts": [{ "title": "", "notebooks": ["a", "a"] }] }""",
        "a is listed twice",
        "a aparece dos veces"
    )]
    [InlineData("bad.ipynb", "{}", "is not a Jupyter notebook. It has no cells.", "No tiene celdas.")]
    [InlineData("bad.ipynb", """{ "cells": [null] }""", "A cell is null.", "Una celda es null.")]
    public void A_bad_file_is_refused_in_either_language(string file, string text, string english, string spanish)
    {
        using var scratch = new Scratch();
        var path = scratch.Write(Path.Combine("notebooks", file), text);

        var refusal = Assert.Throws<InputException>(() =>
        {
            BookContents.Read(Workspace.At(scratch.Folder));
            NotebookFile.Read(path);
        });

        Assert.Contains(english, refusal.Message, StringComparison.Ordinal);
        Assert.Contains(spanish, refusal.Text.Spanish, StringComparison.Ordinal);
    }

    /// <summary>Apart from the ledger, which exists once the book has been written.</summary>
    private static IEnumerable<string> LinkedFiles(string markdown) =>
        Regex
            .Matches(markdown, @"\]\(([^)#:]+)[)#]")
            .Select(link => link.Groups[1].Value)
            .Where(link => link != "../book/ledger.html");

    /// <summary>Each file's path, hidden ones too, with its hash or else where it links to.</summary>
    private static string[] Contents(string folder) =>
        [
            .. Directory
                .GetFiles(folder, "*", SearchOption.AllDirectories)
                .Order(StringComparer.Ordinal)
                .Select(file => $"{file} {new FileInfo(file).LinkTarget ?? Hash(file)}"),
        ];

    private static string Hash(string file) => Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(file)));
}
