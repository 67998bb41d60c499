using Microsoft.AspNetCore.Mvc.ModelBinding;
using TariffKit.AspNetCore.Classes;
using TariffKit.AspNetCore.Forms;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Mvc;

/// <summary>Binds a contract from a form or query. It reads the request itself, since value providers cannot list unknown names.</summary>
internal sealed class FormBinder : IModelBinder
{
    public async Task BindModelAsync(ModelBindingContext context)
    {
        HttpRequest request = context.HttpContext.Request;
        BindingSource? source = context.BindingSource;
        bool takesForm = source != BindingSource.Query && request.HasFormContentType;
        IFormCollection posted = takesForm ? await request.ReadFormAsync(context.HttpContext.RequestAborted) : FormCollection.Empty;
        List<PostedField> fields = PostedField.Of(posted, source == BindingSource.Form ? QueryCollection.Empty : request.Query);

        var others = new ActionFields(context, fields);
        var form = new ContractForm(ContractClass.TariffOf(context.ModelType, context.HttpContext), context.ModelName, fields, others);
        if (form.IsEmpty && source is null && others.MayTakeBody && request.HasJsonContentType() && TakesAnySection(context))
        {
            await BodyBinder.BindContractAsync(context);
        }
        else if (!form.IsEmpty || context.IsTopLevelObject)
        {
            Bind(context, form);
        }
    }

    private static void Bind(ModelBindingContext context, ContractForm form)
    {
        foreach ((string name, string? text) in form.Values.Echoes)
        {
            string key = FieldName.Join(context.ModelName, FieldName.Shallow(name));
            context.ModelState.SetModelValue(key, text, text);
            if (context.ModelState.GetValidationState(key) == ModelValidationState.Unvalidated)
            {
                context.ModelState.MarkFieldValid(key);
            }
        }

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

    private static bool TakesAnySection(ModelBindingContext context) => RequestShape.Sections.All(section => Takes(context, section));

    // [Bind("SumInsured,Term")] is how an app keeps its customers away from the factors.
    private static bool Takes(ModelBindingContext context, string section) => context.ModelMetadata.Properties
        .Where(property => ContractClass.Names(property.PropertyName!, section))
        .All(property => context.PropertyFilter?.Invoke(property) != false
            && context.ModelMetadata.PropertyFilterProvider?.PropertyFilter(property) != false);
}
