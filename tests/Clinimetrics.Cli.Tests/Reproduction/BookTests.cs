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
                Assert.Empty(cell.Json["outputs"]!.AsArray())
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

    [Theory]
    [InlineData("book.json", "null", "book.json: It is empty.", "book.json: Está vacío.")]
    [InlineData(
        "book.json",
        """{ "version": 2, "title": "", "introduction": "", "parts": [] }""",
        "It has format version 2",
        "versión 2 del formato"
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

    private static IEnumerable<string> LinkedFiles(string markdown) =>
        Regex.Matches(markdown, @"\]\(([^)#:]+)[)#]").Select(link => link.Groups[1].Value);
}
