using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using TariffKit.AspNetCore.Forms;

namespace TariffKit.AspNetCore.OpenApi;

/// <summary>Describes a contract as the parameters of a form or query. A list shows its first row.</summary>
internal static class FlatFields
{
    private static readonly EmptyModelMetadataProvider Metadata = new();

    public static IEnumerable<ApiParameterDescription> Of(Tariff tariff, string prefix, BindingSource source, ParameterDescriptor owner) =>
        tariff.Fields.SelectMany(Flatten).Select(flat =>
        {
            ModelMetadata metadata = Metadata.GetMetadataForProperty(typeof(Kinds), KindOf(flat.Field));
            return new ApiParameterDescription
            {
                Name = FieldName.Join(prefix, flat.Name),
                Source = source,
                Type = metadata.UnderlyingOrModelType,
                ModelMetadata = metadata,
                ParameterDescriptor = owner,
                IsRequired = flat.Field is { IsRequired: true, Condition: null } && flat.Name == flat.Field.Path,
            };
        });

    private static IEnumerable<(string Name, TariffField Field)> Flatten(TariffField field) => field.Type switch
    {
        TariffFieldType.List => field.ItemFields.Select(item => ($"{field.Path}[0].{item.Id}", item)),
        TariffFieldType.NamedNumbers => [],
        _ => [(field.Path, field)],
    };

    private static string KindOf(TariffField field) => field.Type switch
    {
        TariffFieldType.Number => nameof(Kinds.Number),
        TariffFieldType.Integer => nameof(Kinds.Integer),
        TariffFieldType.Boolean => nameof(Kinds.Boolean),
        TariffFieldType.Date => nameof(Kinds.Date),
        _ => nameof(Kinds.Text),
    };

    // The generators of documents expect each field of a form to be a property of some class.
    private sealed record Kinds(decimal? Number, int? Integer, bool? Boolean, DateOnly? Date, string? Text);
}
