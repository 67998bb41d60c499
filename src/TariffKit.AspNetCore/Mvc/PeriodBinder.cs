using Microsoft.AspNetCore.Mvc.ModelBinding;
using TariffKit.AspNetCore.Forms;

namespace TariffKit.AspNetCore.Mvc;

/// <summary>Binds a period of the app's own model from its parts. MVC alone would read <c>Term.Months=6</c> as 12 months.</summary>
internal sealed class PeriodBinder(IModelBinder fromText) : IModelBinder
{
    public async Task BindModelAsync(ModelBindingContext context)
    {
        string prefix = context.ModelName.Length > 0 ? context.ModelName : context.FieldName;
        PostedField[] parts =
        [
            .. from field in await FormState.ReadAsync(context)
               let name = FieldName.After(prefix, field.Name)
               where name is not null && (name.Length > 0 || !field.IsBlank)
               select field with { Name = name },
        ];
        if (parts.All(part => part.Name.Length == 0))
        {
            await fromText.BindModelAsync(context);
            return;
        }

        var form = new PeriodForm(context.ModelMetadata.UnderlyingOrModelType, parts);
        object? period = form.Read(out IReadOnlyList<TariffError> errors);
        FormState.Echo(context.ModelState, prefix, form.Values);
        if (errors.Count > 0)
        {
            BindingRecord.Of(context.HttpContext).Refuse(context, errors, error => FieldName.Join(prefix, form.NameOf(error)));
        }
        else if (period is not null || context.ModelMetadata.IsNullableValueType)
        {
            context.Result = ModelBindingResult.Success(period);
        }
    }
}
