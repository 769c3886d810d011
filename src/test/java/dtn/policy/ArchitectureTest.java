package dtn.policy;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import dtn.policy.model.ClassCurve;
import dtn.policy.model.DeliveryModel;
import dtn.policy.model.Evaluator;
import dtn.policy.model.LimitedClass;
import dtn.policy.model.ModelKind;
import dtn.policy.model.risk.Overspend;

@AnalyzeClasses(packages = "dtn.policy", importOptions = ImportOption.DoNotIncludeTests.class)
final class ArchitectureTest {
    private ArchitectureTest() {}

    @ArchTest
    static final ArchRule DEPENDENCIES_POINT_DOWN = layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .layer("web")
            .definedBy("dtn.policy.web..")
            .layer("service")
            .definedBy("dtn.policy.service..")
            .layer("trace")
            .definedBy("dtn.policy.trace..")
            .layer("multihop")
            .definedBy("dtn.policy.multihop..")
            .layer("simulation")
            .definedBy("dtn.policy.simulation..")
            .layer("solver")
            .definedBy("dtn.policy.solver..")
            .layer("model")
            .definedBy("dtn.policy.model..")
            .whereLayer("web")
            .mayNotBeAccessedByAnyLayer()
            .whereLayer("service")
            .mayOnlyBeAccessedByLayers("web")
            .whereLayer("trace")
            .mayOnlyAccessLayers("simulation", "model")
            .whereLayer("multihop")
            .mayOnlyAccessLayers("solver", "simulation", "model")
            .whereLayer("simulation")
            .mayOnlyAccessLayers("model")
            .whereLayer("solver")
            .mayOnlyAccessLayers("model")
            .whereLayer("model")
            .mayNotAccessAnyLayer();

    @ArchTest
    static final ArchRule THE_CORE_IS_PLAIN_JAVA = noClasses()
            .that()
            .resideOutsideOfPackages("dtn.policy", "dtn.policy.web..", "dtn.policy.service..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(
                    "org.springframework..",
                    "tools.jackson..",
                    "com.fasterxml..",
                    "jakarta..",
                    "io.micrometer..",
                    "io.swagger..");

    @ArchTest
    static final ArchRule THE_SIMULATOR_CHECKS_THE_CLOSED_FORMS_WITHOUT_THEM = noClasses()
            .that()
            .resideInAPackage("dtn.policy.simulation..")
            .should()
            .dependOnClassesThat(closedForms());

    @ArchTest
    static final ArchRule ALGORITHMS_DO_NOT_ASK_WHICH_MODEL = noClasses()
            .that()
            .resideInAPackage("dtn.policy.solver..")
            .should()
            .dependOnClassesThat()
            .belongToAnyOf(ModelKind.class);

    @ArchTest
    static final ArchRule THE_SOLVER_HAS_NO_CYCLES =
            slices().matching("dtn.policy.solver.(*)..").should().beFreeOfCycles();

    private static DescribedPredicate<JavaClass> closedForms() {
        return JavaClass.Predicates.belongToAnyOf(
                DeliveryModel.class, ClassCurve.class, Evaluator.class, LimitedClass.class, Overspend.class);
    }
}
