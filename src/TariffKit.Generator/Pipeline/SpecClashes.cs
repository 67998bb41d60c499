namespace TariffKit.Generator.Pipeline;

internal sealed record Clash(string Path, Rule Rule, string Message);

/// <summary>Finds what no spec can know alone. Letter case aside, since the compiler's file names ignore it.</summary>
internal static class SpecClashes
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    public static EquatableArray<Clash> Find(IEnumerable<SpecIdentity> all, ProjectOptions options)
    {
        List<SpecIdentity> specs = [.. all.OrderBy(spec => spec.Path, StringComparer.Ordinal)];
        string catalog = options.RootNamespace + "." + options.CatalogName;
        IEnumerable<string> used = specs.Select(spec => spec.Namespace).Append(options.RootNamespace).Distinct();
        var namespaces = new HashSet<string>(used.SelectMany(Prefixes), StringComparer.Ordinal);
        var owners = new Dictionary<string, SpecIdentity>(AnyCase);
        var clashes = new List<Clash>();
        foreach (SpecIdentity spec in specs)
        {
            string? problem = owners.TryGetValue(spec.FullName, out SpecIdentity? owner) ? $"is also the class of {owner.Path}, letter case aside"
                : AnyCase.Equals(spec.FullName, catalog) || Prefixes(spec.Namespace).Contains(catalog) ? "clashes with the generated catalog"
                : namespaces.Contains(spec.FullName) ? "is also a namespace of this project"
                : null;
            if (problem is null)
            {
                owners.Add(spec.FullName, spec);
            }
            else
            {
                clashes.Add(new Clash(spec.Path, Rule.SpecClash, $"{spec.FullName} {problem}; give this spec another \"name\" or \"namespace\"."));
            }
        }

        foreach (IGrouping<string, SpecIdentity> family in specs.Where(spec => spec.Family is not null).GroupBy(spec => spec.Family!, AnyCase))
        {
            foreach (SpecIdentity spec in family)
            {
                if (family.TakeWhile(other => other != spec).FirstOrDefault(other => !(other.Until < spec.From || spec.Until < other.From)) is { } earlier)
                {
                    const string Cure = "set the older one's \"until\" to the day before the newer one's \"from\".";
                    clashes.Add(new Clash(spec.Path, Rule.EditionClash, $"This edition and {earlier.Path} are in force on the same days; {Cure}"));
                }
            }
        }

        return new(clashes);
    }

    private static IEnumerable<string> Prefixes(string name) => name.Split('.').Select((_, i) => string.Join(".", name.Split('.').Take(i + 1)));
}
