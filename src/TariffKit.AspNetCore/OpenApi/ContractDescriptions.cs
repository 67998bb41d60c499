using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using TariffKit.AspNetCore.Classes;
using TariffKit.AspNetCore.Endpoints;
using TariffKit.AspNetCore.Forms;

namespace TariffKit.AspNetCore.OpenApi;

/// <summary>Tells ApiExplorer, and so both AddOpenApi and Swashbuckle, how endpoints really take their contracts.</summary>
internal sealed class ContractDescriptions : IApiDescriptionProvider
{
    private static readonly EmptyModelMetadataProvider Metadata = new();

    public int Order => 0;

    public void OnProvidersExecuted(ApiDescriptionProviderContext context)
    {
    }

    public void OnProvidersExecuting(ApiDescriptionProviderContext context)
    {
        foreach (ApiDescription api in context.Results)
        {
            ReplaceProperties(api.ParameterDescriptions);
            foreach (ContractParameter parameter in api.ActionDescriptor.EndpointMetadata?.OfType<ContractParameter>() ?? [])
            {
                Describe(api, parameter);
            }
        }
    }

    // MVC lists a contract in a form or query by its C# properties, which leaves out the term and the lists.
    private static void ReplaceProperties(IList<ApiParameterDescription> parameters)
    {
        var contracts = parameters.Select(FindContract).OfType<FlatContract>().Distinct().ToList();
        foreach ((Tariff tariff, string prefix, BindingSource source, ParameterDescriptor owner) in contracts)
        {
            foreach (ApiParameterDescription old in parameters.Where(parameter => parameter.ParameterDescriptor == owner).ToList())
            {
                if (FieldName.After(prefix, old.Name) is not null)
                {
                    parameters.Remove(old);
                }
            }

            AddAll(parameters, FlatFields.Of(tariff, prefix, source, owner));
        }
    }

    private static FlatContract? FindContract(ApiParameterDescription parameter)
    {
        // The name ends with a section and a field, unless the container is a list's record, which MVC does not enter.
        if (parameter.ModelMetadata?.ContainerType?.DeclaringType is not { } type || ContractClass.FindTariff(type) is not { } tariff)
        {
            return null;
        }

        string prefix = string.Join('.', parameter.Name.Split('.').SkipLast(2));
        return new FlatContract(tariff, prefix, parameter.Source, parameter.ParameterDescriptor);
    }

    private static void Describe(ApiDescription api, ContractParameter parameter)
    {
        Tariff? tariff =
            ContractClass.FindTariff(parameter.ContractType) ?? api.ActionDescriptor.EndpointMetadata.OfType<Tariff>().LastOrDefault();
        if (tariff is null)
        {
            return;
        }

        Type type = tariff.CreateContract().GetType();
        var owner = new ParameterDescriptor { Name = parameter.Name, ParameterType = type };
        AddProblem(api, StatusCodes.Status400BadRequest, typeof(Refusal));
        if (RequestBinder.UsesQuery(api.HttpMethod ?? ""))
        {
            AddAll(api.ParameterDescriptions, FlatFields.Of(tariff, "", BindingSource.Query, owner));
            return;
        }

        AddProblem(api, StatusCodes.Status413PayloadTooLarge, typeof(ProblemDetails));
        AddProblem(api, StatusCodes.Status415UnsupportedMediaType, typeof(ProblemDetails));
        if (api.ParameterDescriptions.Any(other => other.Source == BindingSource.Form || other.Source == BindingSource.FormFile))
        {
            AddAll(api.ParameterDescriptions, FlatFields.Of(tariff, "", BindingSource.Form, owner));
        }
        else if (api.ParameterDescriptions.All(other => other.Source != BindingSource.Body))
        {
            api.SupportedRequestFormats.Add(new ApiRequestFormat { MediaType = "application/json" });
            api.ParameterDescriptions.Add(new ApiParameterDescription
            {
                Name = parameter.Name,
                Source = BindingSource.Body,
                Type = type,
                ModelMetadata = Metadata.GetMetadataForType(type),
                ParameterDescriptor = owner,
                IsRequired = true,
            });
        }
    }

    // Two contracts may offer the same names, and a document may list each only once.
    private static void AddAll(IList<ApiParameterDescription> parameters, IEnumerable<ApiParameterDescription> more)
    {
        foreach (ApiParameterDescription parameter in more.Where(parameter => parameters.All(other => other.Name != parameter.Name)))
        {
            parameters.Add(parameter);
        }
    }

    private static void AddProblem(ApiDescription api, int status, Type type)
    {
        if (api.SupportedResponseTypes.All(response => response.StatusCode != status))
        {
            api.SupportedResponseTypes.Add(new ApiResponseType
            {
                StatusCode = status,
                Type = type,
                ModelMetadata = Metadata.GetMetadataForType(type),
                ApiResponseFormats = [new ApiResponseFormat { MediaType = "application/problem+json" }],
            });
        }
    }

    private sealed record FlatContract(Tariff Tariff, string Prefix, BindingSource Source, ParameterDescriptor Owner);
}
