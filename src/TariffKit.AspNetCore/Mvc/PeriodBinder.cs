using Microsoft.AspNetCore.Mvc.ModelBinding;
using TariffKit.AspNetCore.Forms;

namespace TariffKit.AspNetCore.Mvc;

/// <summary>Binds a period of the app's own model from its parts. MVC alone would read <c>Term.Months=6</c> as 12 months.</summary>
internal sealed class PeriodBinder : IModelBinder
{
    public async Task BindModelAsync(ModelBindingContext context)
    {
        var form = new PeriodForm(context.ModelMetadata.UnderlyingOrModelType, context.ModelName, await FormState.ReadAsync(context));
        FormState.Echo(context.ModelState, context.ModelName, form.Values);
        object? period = form.Read(out IReadOnlyList<TariffError> errors);
        if (errors.Count > 0)
        {
            BindingRecord.Of(context.HttpContext).Refuse(context, errors, form.NameOf);
        }
        else if (period is not null || (form.Values.All.Count > 0 && context.ModelMetadata.IsNullableValueType))
        {
            context.Result = ModelBindingResult.Success(period);
        }
    }
}
