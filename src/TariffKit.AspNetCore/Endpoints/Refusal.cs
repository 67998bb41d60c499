using System.Text.Json.Serialization;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Endpoints;

/// <summary>Validation problem details: <c>errors</c> has the messages by field, as ASP.NET Core's clients expect.</summary>
internal sealed class Refusal : HttpValidationProblemDetails
{
    /// <summary>Without <paramref name="nameOf"/>, errors stand under their paths.</summary>
    public Refusal(IReadOnlyList<TariffError> errors, Func<TariffError, string>? nameOf)
        : base(errors
            .GroupBy(error => nameOf?.Invoke(error) ?? error.Field, error => error.Text.InRequestLanguage())
            .ToDictionary(field => field.Key, field => field.ToArray()))
    {
        Status = StatusCodes.Status400BadRequest;
        TariffErrors = errors;
    }

    /// <summary>The same errors in full, with their paths, stable codes and both languages. The page reads it under any naming policy.</summary>
    [JsonPropertyName("tariffErrors")]
    public IReadOnlyList<TariffError> TariffErrors { get; }
}
