using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Clinimetrics.Cli.Tests;

/// <param name="Values">The expressions that fill its places, as a hint to the translator.</param>
internal sealed record SourceSentence(string? Context, string English, string File, IReadOnlyList<string> Values);

/// <summary>Finds the English that the source marks for translation, and the English that it forgot to mark.</summary>
internal static class SourceSentences
{
    public static IEnumerable<SourceSentence> Marked(LibrarySource source)
    {
        foreach (var (call, file) in source.All<InvocationExpressionSyntax>().Where(each => IsTr(each.Node)))
        {
            var arguments = call.ArgumentList.Arguments;
            List<string> values = [];
            string? context =
                arguments.Count > 1 ? (string?)file.GetConstantValue(arguments[1].Expression).Value : null;
            string english =
                file.GetConstantValue(arguments[0].Expression).Value as string
                ?? Template(arguments[0].Expression, values);
            yield return new(context, english, call.SyntaxTree.FilePath, values);
        }
    }

    /// <summary>
    /// The places where words in a literal become a phrase or a refusal without passing through the catalogue.
    /// </summary>
    public static IEnumerable<string> Unmarked(LibrarySource source) =>
        source
            .All<ExpressionSyntax>()
            .Where(each =>
                (HasWords(each.Node) && IsShown(each.Node, each.File)) || DropsTranslation(each.Node, each.File)
            )
            .Select(each => $"{LibrarySource.PlaceOf(each.Node)} {each.Node}");

    private static bool IsTr(InvocationExpressionSyntax call) =>
        call.Expression is IdentifierNameSyntax { Identifier.Text: "Tr" };

    private static string Template(ExpressionSyntax text, List<string> values) =>
        text switch
        {
            BinaryExpressionSyntax sum => Template(sum.Left, values) + Template(sum.Right, values),
            InterpolatedStringExpressionSyntax parts => string.Concat(
                parts.Contents.Select(part => Template(part, values))
            ),
            _ => throw new InvalidOperationException(
                $"{LibrarySource.PlaceOf(text)}: Tr takes a literal, or $\"…\" + $\"…\" with a $ on every part."
            ),
        };

    private static string Template(InterpolatedStringContentSyntax part, List<string> values)
    {
        if (part is InterpolatedStringTextSyntax words)
        {
            return words.TextToken.ValueText;
        }

        values.Add(Regex.Replace(((InterpolationSyntax)part).Expression.ToString(), @"\s+", " "));
        return $"{{{values.Count - 1}}}";
    }

    /// <summary>Two words in a row, or one beside a value. A lone word may be a symbol, such as RMSEA.</summary>
    private static bool HasWords(ExpressionSyntax node) =>
        node switch
        {
            LiteralExpressionSyntax { Token.Value: string text } => Regex.IsMatch(text, @"\p{L}{2} \p{Ll}{2}"),
            InterpolatedStringExpressionSyntax parts => parts
                .Contents.OfType<InterpolatedStringTextSyntax>()
                .Any(part => Regex.IsMatch(part.TextToken.ValueText, @"\p{L}{2} \p{Ll}{2}| \p{Ll}{3,}[ .,]")),
            _ => false,
        };

    /// <summary>A refusal made from a plain string, or a phrase put into one.</summary>
    private static bool DropsTranslation(ExpressionSyntax node, SemanticModel file)
    {
        bool IsPhrase(ExpressionSyntax value) => file.GetTypeInfo(value).Type?.Name == "Phrase";
        return node switch
        {
            BaseObjectCreationExpressionSyntax => file.GetSymbolInfo(node).Symbol
                is IMethodSymbol { ContainingType.Name: "InputException" } made
                && made.Parameters[0].Type.Name == "String",
            InterpolatedStringExpressionSyntax parts => parts
                .Contents.OfType<InterpolationSyntax>()
                .Any(part => IsPhrase(part.Expression))
                && parts.Ancestors().First(above => above is not BinaryExpressionSyntax)
                    is not ArgumentSyntax
                    {
                        Parent.Parent: InvocationExpressionSyntax
                        {
                            Expression: IdentifierNameSyntax { Identifier.Text: "Tr" }
                        }
                    }
                && file.GetTypeInfo(parts).ConvertedType?.Name != "FormattableString",
            BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression) => IsPhrase(sum.Left)
                || IsPhrase(sum.Right),
            _ => false,
        };
    }

    private static bool IsShown(ExpressionSyntax literal, SemanticModel file)
    {
        for (SyntaxNode node = literal; ; node = node.Parent!)
        {
            if (node is ExpressionSyntax value && file.GetTypeInfo(value).ConvertedType?.Name == "Phrase")
            {
                return true;
            }

            if (node.Parent is ArgumentSyntax { Parent.Parent: { } call })
            {
                return file.GetSymbolInfo(call).Symbol?.ContainingType?.Name is "InputException" or "Phrase";
            }

            if (node.Parent is InterpolationSyntax)
            {
                return node.Ancestors().OfType<InvocationExpressionSyntax>().Any(IsTr);
            }

            if (
                node.Parent
                is not (
                    ConditionalExpressionSyntax
                    or BinaryExpressionSyntax
                    or ParenthesizedExpressionSyntax
                    or SwitchExpressionArmSyntax
                    or SwitchExpressionSyntax
                )
            )
            {
                return false;
            }
        }
    }
}
