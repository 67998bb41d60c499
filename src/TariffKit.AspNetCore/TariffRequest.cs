using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http.Metadata;
using TariffKit.AspNetCore.Endpoints;
using TariffKit.AspNetCore.Words;

namespace TariffKit;

/// <summary>
/// A minimal API's parameter that takes a contract from JSON, a form, or the query of a GET. The handler runs only if the contract
/// arrived whole. A faulty request, and a <see cref="TariffException"/> that the handler throws, are answered with problem details.
/// </summary>
/// <typeparam name="TContract">
/// A generated class; or <see cref="TariffContract"/> itself, on an endpoint that has a <see cref="Tariff"/> among its metadata.
/// </typeparam>
#if NET10_0_OR_GREATER
#pragma warning disable ASP0029 // AddValidation runs before any filter, and would ask a refused request for its contract.
[Microsoft.Extensions.Validation.SkipValidation]
#pragma warning restore ASP0029
#endif
public sealed class TariffRequest<TContract> : IEndpointParameterMetadataProvider
    where TContract : TariffContract
{
    private readonly TContract? _contract;

    private TariffRequest(TContract? contract) => _contract = contract;

    /// <summary>The contract, with all that was sent. It is not priced yet, so the handler may add to it.</summary>
    /// <exception cref="InvalidOperationException">The request was refused, which only an outer filter can see.</exception>
    public TContract Contract => _contract ?? throw new InvalidOperationException(Texts.RequestWasRefused);

    /// <summary>For ASP.NET Core, which calls it to bind the parameter.</summary>
    [SuppressMessage("Design", "CA1000", Justification = "ASP.NET Core looks for a static method of this name.")]
    public static async ValueTask<TariffRequest<TContract>?> BindAsync(HttpContext context, ParameterInfo parameter)
    {
        ArgumentNullException.ThrowIfNull(context);
        ArgumentNullException.ThrowIfNull(parameter);
        return new TariffRequest<TContract>((TContract?)await RequestBinder.BindAsync(context, parameter, typeof(TContract)));
    }

    static void IEndpointParameterMetadataProvider.PopulateMetadata(ParameterInfo parameter, EndpointBuilder builder) =>
        ContractParameter.AddTo(builder, parameter, typeof(TContract));
}
