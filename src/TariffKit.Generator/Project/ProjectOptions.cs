using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace TariffKit.Generator.Project;

/// <summary>The little that generated code takes from the project.</summary>
internal sealed record ProjectOptions(string RootNamespace, string CatalogName, bool HasNullable)
{
    public static ProjectOptions Of(AnalyzerConfigOptions options, ParseOptions parse)
    {
        options.TryGetValue("build_property.RootNamespace", out string? root);
        options.TryGetValue("build_property.TariffCatalogName", out string? catalog);
        return new ProjectOptions(
            string.IsNullOrWhiteSpace(root) ? "Tariffs" : string.Join(".", root!.Trim().Split('.').Select(Identifier)),
            string.IsNullOrWhiteSpace(catalog) ? "TariffCatalog" : Identifier(catalog!.Trim()),
            parse is CSharpParseOptions { LanguageVersion: >= LanguageVersion.CSharp8 });
    }

    // A project called my-app has that root namespace too; the SDK's templates make it my_app.
    private static string Identifier(string name)
    {
        string clean = new([.. name.Select(c => char.IsLetterOrDigit(c) ? c : '_')]);
        return CodeNames.IsNamespace(clean) ? clean : "_" + clean;
    }
}
