using System.Text.Json;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using TariffKit.AspNetCore.Bodies;
using TariffKit.AspNetCore.Classes;
using TariffKit.AspNetCore.Forms;

namespace TariffKit.AspNetCore.Mvc;

/// <summary>Binds a body that is a contract or may hold one, and puts each refusal under its own field.</summary>
internal sealed class BodyBinder(IModelBinder formatters) : IModelBinder
{
    /// <summary>The tariff reads the body itself, so it does not matter which JSON library the app has chosen.</summary>
    public static async Task BindContractAsync(ModelBindingContext context)
    {
        HttpContext http = context.HttpContext;
        try
        {
            Tariff tariff = ContractClass.TariffOf(context.ModelType, http);
            context.Result = ModelBindingResult.Success(await tariff.ParseRequestAsync(http.Request.Body, http.RequestAborted));
        }
        catch (TariffException refusal)
        {
            Refuse(context, context.ModelName, refusal);
        }
    }

    public async Task BindModelAsync(ModelBindingContext context)
    {
        HttpRequest request = context.HttpContext.Request;
        if (ContractClass.IsContract(context.ModelType) && request.HasJsonContentType() && request.HasBody())
        {
            await BindContractAsync(context);
            return;
        }

        List<JsonException> refusals = [];
        ContractJsonConverter.Refusals.Value = refusals;
        await formatters.BindModelAsync(context);

        // By now the serializer has written the contract's place into the exception, and MVC has filed it under that key.
        if (refusals is [.., { Path: string path, InnerException: TariffException refusal }] && context.ModelState.Remove(path))
        {
            Refuse(context, path.TrimStart('$', '.'), refusal);

            // Or MVC would add that the body is missing.
            context.ModelState.SetModelValue(context.FieldName, null, null);
            context.ModelState[context.FieldName]!.ValidationState = ModelValidationState.Invalid;
        }
    }

    private static void Refuse(ModelBindingContext context, string prefix, TariffException refusal) =>
        BindingRecord.Of(context.HttpContext)
            .Refuse(context, refusal.Errors, error => FieldName.Join(prefix, FieldName.Shallow(error.Field)));
}
