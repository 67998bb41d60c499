using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using TariffKit.AspNetCore.Classes;
using TariffKit.AspNetCore.Forms;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Mvc;

/// <summary>Validates a contract by pricing it, so that a valid ModelState means that Calculate will not throw.</summary>
internal sealed class ValidatorProvider : IMetadataBasedModelValidatorProvider
{
    public bool HasValidators(Type modelType, IList<object> validatorMetadata) => ContractClass.IsContract(modelType);

    public void CreateValidators(ModelValidatorProviderContext context)
    {
        if (!ContractClass.IsContract(context.ModelMetadata.ModelType))
        {
            return;
        }

        // MVC's own check would call a refused contract missing, and only in English.
        foreach (ValidatorItem item in context.Results.Where(item => item.ValidatorMetadata is RequiredAttribute { ErrorMessage: null }))
        {
            item.Validator = new Validator(Require);
            item.IsReusable = true;
        }

        if (context.ModelMetadata.PropertyValidationFilter is not ValidateNeverAttribute && !context.Results.Any(IsPricing))
        {
            context.Results.Add(new ValidatorItem(this) { Validator = new Validator(Price), IsReusable = true });
        }
    }

    private static bool IsPricing(ValidatorItem item) => item.ValidatorMetadata is ValidatorProvider;

    private static IEnumerable<ModelValidationResult> Require(ModelValidationContext context) =>
        context.Model is null && !IsRefused(context) ? [new ModelValidationResult("", Texts.NoContract.InRequestLanguage())] : [];

    private static IEnumerable<ModelValidationResult> Price(ModelValidationContext context)
    {
        if (context.Model is not TariffContract contract || contract.TryCalculate(out _, out IReadOnlyList<TariffError> errors))
        {
            return [];
        }

        // A property keeps its first value when the form is refused, and the faults of that value are not the user's.
        PostedNames? names = BindingRecord.Of(context.ActionContext.HttpContext).Names.GetValueOrDefault(contract);
        if (names is null && IsRefused(context))
        {
            return [];
        }

        return errors.Select(error =>
            new ModelValidationResult(names?.Of(error.Field) ?? FieldName.Shallow(error.Field), error.Text.InRequestLanguage()));
    }

    private static bool IsRefused(ModelValidationContext context) =>
        BindingRecord.Of(context.ActionContext.HttpContext).HasRefused && context.ActionContext.ModelState.ErrorCount > 0;

    private sealed class Validator(Func<ModelValidationContext, IEnumerable<ModelValidationResult>> validate) : IModelValidator
    {
        public IEnumerable<ModelValidationResult> Validate(ModelValidationContext context) => validate(context);
    }
}
