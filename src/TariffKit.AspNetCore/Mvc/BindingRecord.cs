using Microsoft.AspNetCore.Mvc.ModelBinding;
using TariffKit.AspNetCore.Forms;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Mvc;

/// <summary>What the binders of one request tell its validators.</summary>
internal sealed class BindingRecord
{
    public Dictionary<TariffContract, PostedNames> Names { get; } = [];

    public bool HasRefused { get; private set; }

    public static BindingRecord Of(HttpContext context) => (BindingRecord)(context.Items[typeof(BindingRecord)] ??= new BindingRecord());

    public void Refuse(ModelBindingContext context, IEnumerable<TariffError> errors, Func<TariffError, string> keyOf)
    {
        HasRefused = true;
        context.Result = ModelBindingResult.Failed();
        foreach (TariffError error in errors)
        {
            // Each contract of a list finds the same stray field.
            string key = keyOf(error);
            if (error.Code != TariffErrorCodes.UnknownField || context.ModelState.GetValidationState(key) != ModelValidationState.Invalid)
            {
                context.ModelState.TryAddModelError(key, error.Text.InRequestLanguage());
            }
        }
    }
}
