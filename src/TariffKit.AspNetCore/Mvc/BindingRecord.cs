using Microsoft.AspNetCore.Mvc.ModelBinding;
using TariffKit.AspNetCore.Forms;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Mvc;

/// <summary>What the binders of one request tell each other and its validators.</summary>
internal sealed class BindingRecord
{
    public Dictionary<TariffContract, PostedNames> Names { get; } = [];

    /// <summary>The models for which the form has been searched for misplaced fields.</summary>
    public HashSet<ModelMetadata> SoughtStrays { get; } = [];

    public bool HasRefused { get; private set; }

    public static BindingRecord Of(HttpContext context) => (BindingRecord)(context.Items[typeof(BindingRecord)] ??= new BindingRecord());

    public void Refuse(ModelBindingContext context, IEnumerable<TariffError> errors, Func<TariffError, string> keyOf)
    {
        HasRefused = true;
        context.Result = ModelBindingResult.Failed();
        foreach (TariffError error in errors)
        {
            context.ModelState.TryAddModelError(keyOf(error), error.Text.InRequestLanguage());
        }
    }
}
