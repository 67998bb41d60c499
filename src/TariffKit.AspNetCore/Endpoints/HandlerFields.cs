using System.Reflection;
using Microsoft.AspNetCore.Http.Metadata;
using TariffKit.AspNetCore.Classes;
using TariffKit.AspNetCore.Forms;

namespace TariffKit.AspNetCore.Endpoints;

/// <summary>The names that the other parameters of a minimal API's handler take.</summary>
internal sealed class HandlerFields : IOtherFields
{
    private readonly List<string> _names = [];
    private readonly List<string> _otherPrefixes;

    public HandlerFields(HttpContext context, ParameterInfo parameter, List<PostedField> fields)
    {
        EndpointMetadataCollection metadata = context.GetEndpoint()?.Metadata ?? EndpointMetadataCollection.Empty;
        string[] contracts = [.. metadata.OfType<ContractParameter>().Select(contract => contract.Name)];
        Prefix = PrefixOf(parameter.Name ?? "");
        _otherPrefixes = [.. contracts.Where(name => name != parameter.Name).Select(PrefixOf)];
        foreach (ParameterInfo other in metadata.GetMetadata<MethodInfo>()?.GetParameters() ?? [])
        {
            Attribute[] attributes = [.. other.GetCustomAttributes()];
            _names.Add(NameOf(other.Name ?? "", attributes));
            if (attributes.Any(attribute => attribute is AsParametersAttribute or IFromFormMetadata) && IsModel(other.ParameterType))
            {
                PropertyInfo[] properties = other.ParameterType.GetProperties();
                _names.AddRange(properties.Select(property => NameOf(property.Name, property.GetCustomAttributes())));
            }
        }

        _names.RemoveAll(name => name.Length == 0 || contracts.Contains(name));

        string PrefixOf(string name) => fields.Any(field => FieldName.After(name, field.Name) is { Length: > 0 }) ? name : "";
    }

    /// <summary>The parameter's name if any field starts with it, as in MVC; otherwise empty.</summary>
    public string Prefix { get; }

    // A parameter called "term" does not take the misspelt term.mnths.
    public bool IsTakenByApp(string name) => _names.Any(taken => FieldName.After(taken, name) is { } rest
        && (rest.Length == 0 || RequestShape.FindSection(taken) is null));

    public bool IsLeftToAnotherContract(string name) =>
        _otherPrefixes.Any(other => other != Prefix && FieldName.After(other, name) is not null);

    private static bool IsModel(Type type) => type.Namespace?.StartsWith("System", StringComparison.Ordinal) != true && !type.IsInterface;

    private static string NameOf(string name, IEnumerable<Attribute> attributes) =>
        attributes.Select(attribute => (attribute as IFromQueryMetadata)?.Name ?? (attribute as IFromFormMetadata)?.Name)
            .FirstOrDefault(given => given is not null) ?? name;
}
