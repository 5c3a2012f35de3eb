import goalsAndAddresses from '../../../../operations/tabs/goals-and-addresses.graphql';
import labPanel from '../../../../operations/tabs/lab-panel.graphql';
import medication from '../../../../operations/tabs/medication.graphql';
import reportBySection from '../../../../operations/tabs/report-by-section.graphql';
import submit from '../../../../operations/tabs/submit.graphql';

export const TABS = [reportBySection, labPanel, goalsAndAddresses, medication, submit].map((query) => ({ query }));
