using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.RazorPages.Infrastructure;
using Microsoft.Extensions.DependencyInjection;
using TariffKit.AspNetCore.Classes;
using TariffKit.AspNetCore.Forms;

namespace TariffKit.AspNetCore.Mvc;

/// <summary>Follows a name through the parameters and bound properties of an action or page, as MVC's binders will.</summary>
internal sealed class ActionFields : IOtherFields
{
    private readonly List<(string Prefix, ModelMetadata Model, bool IsCustom)> _roots = [];
    private readonly bool _seeksStrays;

    public ActionFields(ModelBindingContext context)
    {
        IsOptional = !context.IsTopLevelObject;
        MayTakeBody = context.IsTopLevelObject && context.Model is null;
        IModelMetadataProvider metadata = context.HttpContext.RequestServices.GetRequiredService<IModelMetadataProvider>();
        foreach (ParameterDescriptor parameter in ParametersOf(context.ActionContext))
        {
            BindingInfo? info = parameter.BindingInfo;
            bool isSelf = context.IsTopLevelObject && (info?.BinderModelName ?? parameter.Name) == context.FieldName;
            IsOptional |= isSelf && IsNullable(parameter);
            MayTakeBody &= info?.BindingSource != BindingSource.Body;
            if (info?.BindingSource == BindingSource.Body || info?.BindingSource is { IsFromRequest: false })
            {
                continue;
            }

            ModelMetadata model = metadata.GetMetadataForType(parameter.ParameterType);
            bool isCustom = info?.BinderType is not null || model.BinderType is not null;
            bool isOneValue = !model.IsComplexType || PeriodForm.IsPeriod(model.UnderlyingOrModelType);
            bool usesName = isCustom || isOneValue || context.ValueProvider.ContainsPrefix(parameter.Name);
            _roots.Add((info?.BinderModelName ?? (usesName ? parameter.Name : ""), model, isCustom));
        }

        // A contract without a prefix takes the strays itself, and those of a list would all find the same ones.
        // Under TryUpdateModelAsync the action declares neither the contract nor its neighbours, so nothing can be called a stray.
        _seeksStrays = context.ModelName.Length == 0
            || (TakersOf(context.ModelName).Contains(Taker.Contract)
                && !_roots.Any(root => IsBareContract(root.Prefix, root.Model))
                && BindingRecord.Of(context.HttpContext).SoughtStrays.Add(context.ModelMetadata));
    }

    private enum Taker
    {
        None,
        App,
        Contract,
    }

    /// <summary>Whether the contract is one of the action's own, and no parameter claims the body.</summary>
    public bool MayTakeBody { get; }

    /// <summary>Whether a form with none of the contract's fields gives no contract, rather than an empty one.</summary>
    public bool IsOptional { get; }

    public bool IsTakenByApp(string name) => TakersOf(name).Contains(Taker.App);

    public bool IsLeftToAnotherContract(string name) => !_seeksStrays || TakersOf(name).Contains(Taker.Contract);

    private static bool IsBareContract(string prefix, ModelMetadata model) =>
        prefix.Length == 0 && ContractClass.IsContract(model.ModelType);

    private static bool IsNullable(ParameterDescriptor parameter) => NullabilityState.Nullable == parameter switch
    {
        IParameterInfoParameterDescriptor { ParameterInfo: { } info } => new NullabilityInfoContext().Create(info).ReadState,
        IPropertyInfoParameterDescriptor { PropertyInfo: { } info } => new NullabilityInfoContext().Create(info).ReadState,
        _ => NullabilityState.Unknown,
    };

    private static IEnumerable<ParameterDescriptor> ParametersOf(ActionContext action)
    {
        IEnumerable<ParameterDescriptor> all =
            [.. action.ActionDescriptor.Parameters ?? [], .. action.ActionDescriptor.BoundProperties ?? []];
        if (action is PageContext page)
        {
            IPageHandlerMethodSelector handlers = page.HttpContext.RequestServices.GetRequiredService<IPageHandlerMethodSelector>();
            all = all.Concat(handlers.Select(page)?.Parameters ?? []);
        }

        return all.Where(parameter => parameter.BindingInfo?.RequestPredicate?.Invoke(action) != false);
    }

    private static Taker Follow(ModelMetadata model, ReadOnlySpan<string> words)
    {
        if (ContractClass.IsContract(model.ModelType))
        {
            return Taker.Contract;
        }

        if (words.IsEmpty || model.BinderType is not null || PeriodForm.IsPeriod(model.UnderlyingOrModelType))
        {
            return Taker.App;
        }

        if (model.ElementMetadata is { } element)
        {
            bool isDictionary = element.ModelType.IsGenericType && element.ModelType.GetGenericTypeDefinition() == typeof(KeyValuePair<,>);
            return isDictionary ? Taker.App : Follow(element, words[1..]);
        }

        string word = words[0];
        ModelMetadata? property = model.Properties.FirstOrDefault(
            property => word.Equals(property.BinderModelName ?? property.PropertyName, StringComparison.OrdinalIgnoreCase));
        return property is null || !model.IsComplexType ? Taker.None : Follow(property, words[1..]);
    }

    private IEnumerable<Taker> TakersOf(string name)
    {
        foreach ((string prefix, ModelMetadata model, bool isCustom) in _roots)
        {
            // With no prefix of its own, a contract or a collection would lay claim to every name.
            bool isTooWide = IsBareContract(prefix, model) || (prefix.Length == 0 && model.IsEnumerableType && !name.StartsWith('['));
            if (!isTooWide && FieldName.After(prefix, name) is { } rest)
            {
                yield return isCustom ? Taker.App : Follow(model, rest.Length == 0 ? [] : FieldName.Words(rest));
            }
        }
    }
}
