using Microsoft.CodeAnalysis;

namespace TariffKit.Generator.Analyzers;

/// <summary>Finds the types that a binder cannot fill by setting properties: contracts, their records, terms and retroactive periods.</summary>
internal static class FragileTypes
{
    // Generic types can nest in themselves without end.
    private const int MaxTypes = 2000;

    public static bool IsContract(ITypeSymbol? type) => type.Is("TariffKit.TariffContract");

    /// <summary>The type itself or one that it holds, at any depth. Null when there is none.</summary>
    public static ITypeSymbol? In(ITypeSymbol? root)
    {
        var seen = new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default);
        var waiting = new Queue<ITypeSymbol>(root is null ? [] : [root]);
        while (waiting.Count > 0 && seen.Count < MaxTypes)
        {
            ITypeSymbol type = waiting.Dequeue();
            if (IsContract(type) || type.Is("TariffKit.TariffRecord") || type.Is("TariffKit.Term") || type.Is("TariffKit.RetroPeriod"))
            {
                return type;
            }

            foreach (ITypeSymbol part in seen.Add(type) ? PartsOf(type) : [])
            {
                waiting.Enqueue(part);
            }
        }

        return null;
    }

    private static IEnumerable<ITypeSymbol> PartsOf(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol array)
        {
            return [array.ElementType];
        }

        if (type is ITypeParameterSymbol parameter)
        {
            return parameter.ConstraintTypes;
        }

        // TariffKit's other types are results, or bind themselves.
        if (type is not INamedTypeSymbol named || type.ContainingAssembly?.Name is "TariffKit" or "TariffKit.AspNetCore")
        {
            return [];
        }

        if (type.FullName().Split('.')[0] is "System" or "Microsoft")
        {
            return named.TypeArguments;
        }

        return type.GetMembers().Where(IsBound).Select(TypeOf).Append(type.BaseType).OfType<ITypeSymbol>();
    }

    private static bool IsBound(ISymbol member) =>
        member is { IsStatic: false, DeclaredAccessibility: Accessibility.Public } && !member.Has("BindNever", "ScriptIgnore");

    // A struct that is only worked out, such as "Term Term => Term.OfMonths(Months)", is never bound.
    private static ITypeSymbol? TypeOf(ISymbol member) => member switch
    {
        IPropertySymbol property when !property.IsReadOnly || property.Type.IsReferenceType || IsGivenToConstructor(property) => property.Type,
        IFieldSymbol field => field.Type,
        _ => null,
    };

    private static bool IsGivenToConstructor(IPropertySymbol property) => property.ContainingType.InstanceConstructors
        .SelectMany(constructor => constructor.Parameters)
        .Any(parameter => parameter.Name.Equals(property.Name, StringComparison.OrdinalIgnoreCase));
}
