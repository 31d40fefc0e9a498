using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Clinimetrics.Cli.Tests;

/// <summary>All of lib/ as the compiler sees it, for the tests of what no single file can show.</summary>
internal sealed class LibrarySource
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using static Clinimetrics.Translation;
        """;

    /// <param name="dependencies">A folder with the packages that the libraries use.</param>
    public LibrarySource(string lib, string dependencies)
    {
        SyntaxTree[] trees =
        [
            .. Directory
                .EnumerateFiles(lib, "*.cs", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(lib, path).Replace('\\', '/'))
                .Where(path => path.Split('/')[1] is not ("bin" or "obj"))
                .Order(StringComparer.Ordinal)
                .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(Path.Combine(lib, path)), path: path)),
        ];
        string[] folders = [Path.GetDirectoryName(typeof(object).Assembly.Location)!, dependencies];
        var references = folders
            .SelectMany(folder => Directory.GetFiles(folder, "*.dll"))
            .Where(path => !Path.GetFileName(path).StartsWith("Clinimetrics", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create(
            "lib",
            [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)],
            references
        );
        Files = [.. trees.Select(tree => compilation.GetSemanticModel(tree))];
    }

    public IReadOnlyList<SemanticModel> Files { get; }

    public static string PlaceOf(SyntaxNode node) =>
        $"{node.SyntaxTree.FilePath}:{node.GetLocation().GetLineSpan().StartLinePosition.Line + 1}";

    public IEnumerable<(T Node, SemanticModel File)> All<T>()
        where T : SyntaxNode =>
        Files.SelectMany(file => file.SyntaxTree.GetRoot().DescendantNodes().OfType<T>().Select(node => (node, file)));
}
