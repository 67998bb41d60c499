using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TariffKit.Generator.Tests;

/// <summary>Each folder uses only those before it. The compiler says what a name means, so public types and members count too.</summary>
public class LayerTests
{
    private const string Runtime = "Words Numbers Periods Model Contracts Pricing Explaining Requests Json CompilerServices Binding Surface";
    private const string Tool =
        "Runtime Words Display Files Values Sheets Csv Xlsx Xls Cells Headers Books Rating Comparing Describing Diffing Guarding " +
        "Workbooks Templates Rewriting SpecTables Tables Serving Commands";

    private static readonly Lazy<Use[]> RuntimeUses = new(() => UsesIn("TariffKit"));

    [Theory]
    [InlineData("TariffKit", Runtime)]
    [InlineData("TariffKit.Specs", "Problems Syntax Naming Checking Reading Compiling")]
    [InlineData("TariffKit.Generator", "Project Emit Pipeline Judging Flow Analyzers")]
    [InlineData("TariffKit.Documents", "Words Layout Composing Writing")]
    [InlineData("TariffKit.Tool", Tool)]
    public void No_layer_uses_a_higher_one(string project, string layers)
    {
        string[] order = [.. layers.Split(' '), ""];
        Use[] uses = project == "TariffKit" ? RuntimeUses.Value : UsesIn(project);
        Assert.Equal(order.Order(), uses.SelectMany(use => new[] { use.By, use.Of }).Append("").Distinct().Order());
        Assert.Empty(uses.Where(use => Array.IndexOf(order, use.Of) > Array.IndexOf(order, use.By)).Select(use => use.ToString()));
    }

    [Fact]
    public void Pricing_knows_no_language() => Assert.DoesNotContain(RuntimeUses.Value, use => use is { By: "Pricing", Of: "Words" });

    [Theory]
    [InlineData("TariffKit")]
    [InlineData("TariffKit.Documents")]
    [InlineData("TariffKit.Tool/Describing")]
    [InlineData("TariffKit.Tool/Rating")]
    public void Russian_stands_in_its_table_alone(string folder) => Assert.DoesNotContain(
        SourcesOf(folder), path => Path.GetFileName(path) != "Russian.cs" && Regex.IsMatch(File.ReadAllText(path), @"\p{IsCyrillic}"));

    private static IEnumerable<string> SourcesOf(string folder) => Directory
        .EnumerateFiles(Repository.PathOf("src/" + folder), "*.cs", SearchOption.AllDirectories)
        .Where(path => !Regex.IsMatch(Path.GetRelativePath(Repository.Root, path), @"[/\\](bin|obj)[/\\]"));

    private static Use[] UsesIn(string project)
    {
        var options = new CSharpParseOptions(LanguageVersion.Preview, preprocessorSymbols: ["NET"]);
        SyntaxTree[] trees = [.. SourcesOf(project).Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), options, path))];
        string[] usings = ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading.Tasks"];
        var compilation = CSharpCompilation.Create(
            "Layers",
            [.. trees, CSharpSyntaxTree.ParseText(string.Concat(usings.Select(name => $"global using {name};")), options)],
            Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System.*.dll")
                .Where(path => !path.Contains("Native"))
                .Select(path => MetadataReference.CreateFromFile(path)));
        return [.. trees.SelectMany(tree => UsesIn(compilation.GetSemanticModel(tree), Repository.PathOf("src/" + project))).Distinct()];
    }

    // A partial type stands where its first part does: the file that is named after it.
    private static IEnumerable<Use> UsesIn(SemanticModel model, string root) =>
        from name in model.SyntaxTree.GetRoot().DescendantNodes(node => node is not UsingDirectiveSyntax).OfType<SimpleNameSyntax>()
        let info = model.GetSymbolInfo(name)
        let symbol = info.Symbol ?? info.CandidateSymbols.FirstOrDefault()
        where symbol is not (null or INamespaceSymbol)
        let paths = symbol.Locations.Where(place => place.IsInSource).Select(place => place.SourceTree.FilePath)
        let path = paths.OrderBy(path => Path.GetFileNameWithoutExtension(path) != symbol.Name).FirstOrDefault()
        where path is not null
        select new Use(LayerOf(root, model.SyntaxTree.FilePath), LayerOf(root, path), Path.GetFileName(model.SyntaxTree.FilePath), symbol.Name);

    // Empty for a project's root, which stands above its folders.
    private static string LayerOf(string root, string path) => Path.GetRelativePath(root, path).Split('/', '\\') is [var folder, _, ..] ? folder : "";

    private sealed record Use(string By, string Of, string File, string Name);
}
