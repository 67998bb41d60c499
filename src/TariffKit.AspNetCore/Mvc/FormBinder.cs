using Microsoft.AspNetCore.Mvc.ModelBinding;
using TariffKit.AspNetCore.Bodies;
using TariffKit.AspNetCore.Classes;
using TariffKit.AspNetCore.Forms;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Mvc;

/// <summary>Binds a contract from a form or query.</summary>
internal sealed class FormBinder : IModelBinder
{
    public async Task BindModelAsync(ModelBindingContext context)
    {
        List<PostedField> fields = await FormState.ReadAsync(context);
        var others = new ActionFields(context);
        var form = new ContractForm(ContractClass.TariffOf(context.ModelType, context.HttpContext), context.ModelName, fields, others);
        if (others.MayTakeBody && HasOtherBody(context))
        {
            await BindOtherBodyAsync(context);
        }
        else if (!form.IsEmpty || !others.IsOptional)
        {
            Bind(context, form);
        }
    }

    private static bool HasOtherBody(ModelBindingContext context) => context.BindingSource != BindingSource.Query
        && context.HttpContext.Request.HasBody()
        && !context.HttpContext.Request.HasFormContentType;

    // MVC would pass over such a body, and hand the action an empty contract.
    private static async Task BindOtherBodyAsync(ModelBindingContext context)
    {
        bool takesJson = context.BindingSource is null && RequestShape.Sections.All(section => Takes(context, section));
        if (takesJson && context.HttpContext.Request.HasJsonContentType())
        {
            await BodyBinder.BindContractAsync(context);
            return;
        }

        TariffError error = Faults.Of("", TariffErrorCodes.InvalidValue, Texts.SendForm);
        BindingRecord.Of(context.HttpContext).Refuse(context, [error], _ => context.ModelName);
    }

    private static void Bind(ModelBindingContext context, ContractForm form)
    {
        FormState.Echo(context.ModelState, context.ModelName, form.Values);
        IReadOnlyList<TariffError> errors =
        [
            .. form.Values.All.Select(value => value.Path).Concat(form.Values.Wholes)
                .Where(path => !Takes(context, RequestShape.SectionOf(path)))
                .Select(path => Faults.Of(path, TariffErrorCodes.UnknownField, Texts.NotBindable)),
        ];
        TariffContract? contract = null;
        if (errors.Count == 0)
        {
            // MVC expects a model that it hands over to be changed in place: TryUpdateModelAsync and get-only properties rely on it.
            contract = context.Model is TariffContract existing ? form.Update(existing, out errors) : form.Create(out errors);
        }

        var record = BindingRecord.Of(context.HttpContext);
        if (contract is null)
        {
            record.Refuse(context, errors, form.NameOf);
            return;
        }

        record.Names[contract] = form.Values.Names;
        context.Result = ModelBindingResult.Success(contract);
    }

    // [Bind("SumInsured,Term")] is how an app keeps its customers away from the factors.
    private static bool Takes(ModelBindingContext context, string section) => context.ModelMetadata.Properties
        .Where(property => ContractClass.Names(property.PropertyName!, section))
        .All(property => context.PropertyFilter?.Invoke(property) != false
            && context.ModelMetadata.PropertyFilterProvider?.PropertyFilter(property) != false);
}
