namespace TariffKit.Generator.Emit;

/// <summary>Writes the class that lists an assembly's tariffs.</summary>
internal static class CatalogEmitter
{
    public static string Emit(IEnumerable<SpecIdentity> specs, ProjectOptions options)
    {
        var code = CodeWriter.ForFile("the project's specs", options.RootNamespace, options.HasNullable);
        code.Doc("The tariffs of this assembly.");
        code.MarkGenerated();
        code.Open("public static class " + CSharpText.Identifier(options.CatalogName));
        code.Doc("Every tariff, in order of name.");
        code.Line("public static global::TariffKit.TariffSet All { get; } = new global::TariffKit.TariffSet(new global::TariffKit.Tariff[]");
        code.Line("{");
        foreach (SpecIdentity spec in specs.OrderBy(spec => spec.Name, StringComparer.Ordinal).ThenBy(spec => spec.Namespace, StringComparer.Ordinal))
        {
            code.Line($"    global::{CSharpText.Namespace(spec.FullName)}.Tariff,");
        }

        code.Line("});");
        code.MarkRevision();
        code.Close();
        code.Close();
        return code.ToString();
    }
}
