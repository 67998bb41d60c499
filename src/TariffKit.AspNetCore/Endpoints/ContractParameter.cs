using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http.Metadata;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Endpoints;

/// <summary>The metadata of an endpoint that takes a <see cref="TariffRequest{TContract}"/>.</summary>
internal sealed record ContractParameter(string Name, Type ContractType)
{
    public static void AddTo(EndpointBuilder builder, ParameterInfo parameter, Type contractType)
    {
        // Such an attribute would hand the parameter to ASP.NET Core's own binders.
        if (parameter.GetCustomAttributes().Any(attribute => attribute is IFromBodyMetadata or IFromFormMetadata or IFromQueryMetadata))
        {
            throw new InvalidOperationException(Texts.SourceOnRequest(parameter.Name));
        }

        builder.Metadata.Add(new ContractParameter(parameter.Name ?? "", contractType));
        builder.FilterFactories.Add((_, next) => context => AnswerAsync(context, next));
    }

    private static async ValueTask<object?> AnswerAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var outcome = BindingOutcome.Of(context.HttpContext);
        try
        {
            return outcome.Problem ?? await next(context);
        }
        catch (TariffException refusal) when (!context.HttpContext.Response.HasStarted)
        {
            return TypedResults.Problem(new Refusal(refusal.Errors, outcome.Forms is [var only] ? only.NameOf : null));
        }
    }
}
