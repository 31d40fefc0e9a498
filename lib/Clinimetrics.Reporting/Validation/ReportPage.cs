using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

/// <summary>The report as one HTML file that needs no network.</summary>
internal sealed partial class ReportPage(ValidationResult result, IReadOnlyList<Section> sections, Language language)
{
    /// <summary>Whatever a column is called, the page can reach nothing outside itself.</summary>
    private const string Policy =
        "default-src 'none'; style-src 'unsafe-inline'; "
        + "script-src 'unsafe-inline' 'unsafe-eval'; img-src data: blob:; form-action 'none'; base-uri 'none'";

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly StringBuilder html = new();

    public string Build()
    {
        Phrase summary = Verdicts.SummaryTitle,
            methods = MethodsText.Title;
        (string Id, Phrase Title)[] parts =
        [
            ("summary", summary),
            .. sections.Select(section => (section.Id, section.Title)),
            ("methods", methods),
        ];
        html.Append(
                Invariant,
                $"""<!DOCTYPE html><html lang="{Text(Tr("en"))}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">"""
            )
            .Append(
                Invariant,
                $"""<meta http-equiv="Content-Security-Policy" content="{Policy}"><title>{Text(Verdicts.Title(result))}</title>"""
            )
            .Append(Invariant, $"<style>{PageAssets.Styles}{PageAssets.Text("report.css")}</style></head><body>")
            .Append(
                Invariant,
                $"<header><h1>{Text(Verdicts.Title(result))}</h1><p>{Text(Verdicts.Basis(result))}</p></header><nav>"
            )
            .AppendJoin("", parts.Select(part => $"""<a href="#{part.Id}">{Text(part.Title)}</a>"""))
            .Append("</nav><main>");
        Part("summary", summary, Summary);
        foreach (Section section in sections)
        {
            Part(section.Id, section.Title, () => Body(section));
        }

        Part("methods", methods, Methods);
        return html.Append(Invariant, $"</main><script>{PageAssets.Scripts}</script></body></html>\n").ToString();
    }

    [GeneratedRegex("<td>([+−?])([^<]*)</td>")]
    private static partial Regex Rating();

    private string Text(Phrase phrase) => Html.Escape(phrase.In(language));

    private void Part(string id, Phrase title, Action body)
    {
        html.Append(Invariant, $"""<section id="{id}"><h2>{Text(title)}</h2>""");
        body();
        html.Append("</section>");
    }

    private void Summary()
    {
        // A rating's sign gives its cell a colour, and stands alone on a narrow screen.
        string ratings = Rating()
            .Replace(
                Html.Of(ValidationTables.Ratings(result), language),
                """<td data-rating="$1">$1<span>$2</span></td>"""
            );
        html.Append(Html.Of(Verdicts.General(result), language))
            .Append(Invariant, $"""<div class="ratings">{ratings}</div>""");
        html.AppendJoin(
            "",
            Verdicts.Blocks(result).Select(block => $"<h3>{Text(block.Title)}</h3>{Html.Of(block.Lines, language)}")
        );
        Fold(
            result.Ratings.Present() with
            {
                Title = Tr("The evidence behind each rating"),
                Plots = [],
                Findings = [],
            }
        );
    }

    private void Body(Section section)
    {
        foreach ((int i, Table table) in section.Tables.Index())
        {
            html.Append(Html.Of(table, language));
            if (i < section.Explorers.Count)
            {
                html.Append(
                    Html.Of(
                        section.Explorers[i] with
                        {
                            Title = Tr($"Pick an item: {section.Explorers[i].Title}"),
                        },
                        language
                    )
                );
            }
        }

        html.Append("""<div class="plots">""")
            .AppendJoin("", section.Plots.Select(plot => Html.Of(plot, language)))
            .Append("</div>");
        if (section.Details.Count > 0)
        {
            html.Append(Invariant, $"<h3>{Text(Tr("Each analysis in full"))}</h3>");
        }

        foreach (Presentation detail in section.Details)
        {
            Fold(detail);
        }
    }

    private void Fold(Presentation detail) =>
        html.Append(
            Invariant,
            $"<details><summary>{Text(detail.Title)}</summary>{Html.Of(detail with { Title = "" }, language)}</details>"
        );

    private void Methods()
    {
        MethodsText methods = new(result);
        html.Append(Invariant, $"""<p>{Text(methods.Paragraph)}</p><ol class="references">""")
            .AppendJoin("", methods.References.Select(reference => $"<li>{Html.Escape(reference)}</li>"))
            .Append("</ol>");
    }
}
