using Microsoft.AspNetCore.Mvc.ModelBinding;
using TariffKit.AspNetCore.Forms;

namespace TariffKit.AspNetCore.Mvc;

/// <summary>A form's way into a binder, and back to its controls.</summary>
internal static class FormState
{
    /// <summary>Reads the request itself, since value providers cannot list the names that nobody asks for.</summary>
    public static async Task<List<PostedField>> ReadAsync(ModelBindingContext context)
    {
        HttpRequest request = context.HttpContext.Request;
        bool takesForm = context.BindingSource != BindingSource.Query && request.HasFormContentType;
        IFormCollection form = takesForm ? await request.ReadFormAsync(context.HttpContext.RequestAborted) : FormCollection.Empty;
        return PostedField.Of(form, context.BindingSource == BindingSource.Form ? QueryCollection.Empty : request.Query);
    }

    /// <summary>Keeps what was typed, for tag helpers to show again.</summary>
    public static void Echo(ModelStateDictionary state, string prefix, FormValues values)
    {
        foreach ((string name, string? text) in values.Echoes)
        {
            string key = FieldName.Join(prefix, FieldName.Shallow(name));
            state.SetModelValue(key, text, text);
            if (state.GetValidationState(key) == ModelValidationState.Unvalidated)
            {
                state.MarkFieldValid(key);
            }
        }
    }
}
