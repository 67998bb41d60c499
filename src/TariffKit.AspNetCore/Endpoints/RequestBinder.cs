using System.Reflection;
using TariffKit.AspNetCore.Bodies;
using TariffKit.AspNetCore.Classes;
using TariffKit.AspNetCore.Forms;

namespace TariffKit.AspNetCore.Endpoints;

/// <summary>Reads the contract of a minimal API's request.</summary>
internal static class RequestBinder
{
    /// <summary>Null when the request is refused; its <see cref="BindingOutcome"/> then has the answer.</summary>
    public static async Task<TariffContract?> BindAsync(HttpContext context, ParameterInfo parameter, Type contractType)
    {
        Tariff tariff = ContractClass.TariffOf(contractType, context);
        var outcome = BindingOutcome.Of(context);
        try
        {
            TariffContract? contract;
            IReadOnlyList<TariffError> errors;
            ContractForm? form = await ReadFormAsync(context, parameter, tariff);
            if (form is null)
            {
                _ = tariff.TryParseRequest(await JsonBody.ReadAsync(context.Request), out contract, out errors);
            }
            else
            {
                outcome.Forms.Add(form);
                contract = form.Create(out errors);
            }

            outcome.Problem ??= contract is null ? TypedResults.Problem(new Refusal(errors, form is null ? null : form.NameOf)) : null;
            return contract;
        }
        catch (Exception e) when (e is IOException or InvalidDataException)
        {
            outcome.Problem ??= BrokenBody(e);
            return null;
        }
    }

    /// <summary>Kestrel reports some broken chunks as a plain IOException, which would otherwise become a 500.</summary>
    public static IResult BrokenBody(Exception cause) =>
        TypedResults.Problem(cause.Message, statusCode: (cause as BadHttpRequestException)?.StatusCode ?? StatusCodes.Status400BadRequest);

    /// <summary>Whether requests of this method carry their contract in the query.</summary>
    public static bool UsesQuery(string method) => HttpMethods.IsGet(method) || HttpMethods.IsHead(method);

    private static async Task<ContractForm?> ReadFormAsync(HttpContext context, ParameterInfo parameter, Tariff tariff)
    {
        // A query alone is not taken from a POST, since any other site could send one without a token.
        HttpRequest request = context.Request;
        IFormCollection? form = UsesQuery(request.Method) && !request.HasBody() ? FormCollection.Empty : null;
        if (form is null && await FormGuard.AdmitsAsync(context))
        {
            form = await request.ReadFormAsync(context.RequestAborted);
        }

        if (form is null)
        {
            return null;
        }

        List<PostedField> fields = PostedField.Of(form, request.Query);
        var others = new HandlerFields(context, parameter, fields);
        return new ContractForm(tariff, others.Prefix, fields, others);
    }
}
