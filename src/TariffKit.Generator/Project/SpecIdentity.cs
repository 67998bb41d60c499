namespace TariffKit.Generator.Project;

/// <summary>What must be unique among a project's specs.</summary>
internal sealed record SpecIdentity(string Path, string Namespace, string Name, string? Family, DateTime? From, DateTime? Until)
{
    public string FullName => Namespace + "." + Name;
}
